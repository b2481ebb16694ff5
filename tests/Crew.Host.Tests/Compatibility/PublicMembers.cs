using System.Reflection;
using System.Runtime.CompilerServices;

namespace Crew.Host.Tests;

/// <summary>Spells out a type's public members, each on a line that stands alone.</summary>
internal static class PublicMembers
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static IEnumerable<string> Of(Type type) => type.GetMembers(Declared)
        .Where(member => !member.IsDefined(typeof(CompilerGeneratedAttribute)))
        .Select(Signature).OfType<string>()
        .Select(signature => $"{type.FullName} {signature}")
        .Append($"{type.FullName} : {Name(type.BaseType ?? typeof(object))}");

    private static string? Signature(MemberInfo member) => member switch
    {
        FieldInfo { IsSpecialName: true } => null,
        FieldInfo { DeclaringType.IsEnum: true } value => value.Name,
        FieldInfo field => $"{field.Name}: {Name(new NullabilityInfoContext().Create(field))}",
        PropertyInfo property => $"{property.Name}: {Name(new NullabilityInfoContext().Create(property))}"
            + (property.SetMethod is { IsPublic: true } ? ", settable" : ""),
        ConstructorInfo constructor => $"new({Parameters(constructor)})",
        MethodInfo { IsSpecialName: false } method => $"{method.Name}({Parameters(method)}): {Name(method.ReturnParameter)}",
        _ => null,
    };

    private static string Parameters(MethodBase method) => string.Join(
        ", ", method.GetParameters().Select(parameter => $"{Name(parameter)} {parameter.Name}{(parameter.IsOptional ? " optional" : "")}"));

    private static string Name(ParameterInfo parameter) => Name(new NullabilityInfoContext().Create(parameter));

    private static string Name(NullabilityInfo use) =>
        Name(Nullable.GetUnderlyingType(use.Type) ?? use.Type) + (use.ReadState == NullabilityState.Nullable ? "?" : "");

    private static string Name(Type type) =>
        type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(Name))}>" : type.Name;
}
