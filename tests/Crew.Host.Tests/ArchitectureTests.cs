using System.Reflection;
using System.Xml.Linq;
using Crew.Tests;

namespace Crew.Host.Tests;

public sealed class ArchitectureTests
{
    private static readonly string[] Infrastructure =
        ["MassTransit", "RabbitMQ", "Microsoft.EntityFrameworkCore", "Npgsql", "Microsoft.Data.Sqlite"];

    [Theory]
    [InlineData("contracts", new string[0])]
    [InlineData("libraries", new[] { "contracts", "libraries" })]
    [InlineData("services", new[] { "contracts", "libraries" })]
    public void A_project_references_only_the_layers_below_it_and_never_a_service(string layer, string[] allowed)
    {
        var projects = Projects(layer);

        var strays =
            from project in projects
            from reference in Includes(project, "ProjectReference")
            let target = Path.GetFullPath(reference.Replace('\\', '/'), Path.GetDirectoryName(project)!)
            where !allowed.Contains(new FileInfo(target).Directory!.Parent!.Name)
            select $"{Path.GetFileName(project)} -> {reference}";

        Assert.NotEmpty(projects);
        Assert.Empty(strays);
    }

    [Fact]
    public void Only_the_platform_names_the_bus_or_the_database()
    {
        var naming =
            from project in Projects("contracts", "libraries", "services", "host")
            let name = Path.GetFileNameWithoutExtension(project)
            let assembly = name == "Crew.Host" ? typeof(CommandLine).Assembly : Assembly.Load(name)
            let used = Includes(project, "PackageReference").Concat(assembly.GetReferencedAssemblies().Select(other => other.Name!))
            where used.Any(package => Infrastructure.Any(prefix => package.StartsWith(prefix, StringComparison.Ordinal)))
            select name;

        Assert.Equal(["Crew.Platform"], naming);
    }

    private static List<string> Projects(params string[] layers) =>
    [
        .. layers.SelectMany(layer => Directory.GetDirectories(Path.Combine(Repository.Root, layer)))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj")),
    ];

    private static IEnumerable<string> Includes(string project, string item) =>
        XDocument.Load(project).Descendants(item).Select(element => element.Attribute("Include")!.Value);
}
