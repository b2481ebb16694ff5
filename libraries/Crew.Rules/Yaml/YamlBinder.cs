using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using System.Text.Json;
using YamlDotNet.RepresentationModel;

namespace Crew.Rules;

/// <summary>Turns YAML nodes into records, lists and dictionaries. Every method returns null after it has recorded an error.</summary>
internal sealed class YamlBinder(YamlSource source)
{
    private readonly NullabilityInfoContext nullability = new();

    public static string Key(string member) => JsonNamingPolicy.KebabCaseLower.ConvertName(member);

    public T Root<T>(YamlNode node, T defaults)
        where T : class
    {
        source.Note("", node);
        return (T?)Value(node, typeof(T), defaults, "", null) ?? defaults;
    }

    private object? Value(YamlNode node, Type declared, object? old, string path, PropertyInfo? member)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (type == typeof(LimitTable))
            return YamlLimitTable.Read(source, node, (LimitTable?)old, path);
        if (YamlScalars.Reads(type))
            return YamlScalars.Read(source, node, type, member?.IsDefined(typeof(MinutesAttribute)) == true, path);
        if (!type.IsAssignableTo(typeof(IEnumerable)))
            return Record(node, type, old, path);
        return type.GenericTypeArguments switch
        {
            [var item] => List(node, item, path, member),
            [var key, var item] => Dictionary(node, key, item, (IEnumerable?)old, path, member),
            _ => throw new NotSupportedException($"A setting can't be a {type}."),
        };
    }

    private IList? List(YamlNode node, Type item, string path, PropertyInfo? member)
    {
        var list = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(item))!;
        var nodes = node is YamlSequenceNode sequence ? sequence.Children : YamlScalars.IsOff(node) ? [] : [node];
        foreach (var (index, child) in nodes.Index())
        {
            var place = $"{path}[{index + 1}]";
            source.Note(place, child);
            if (Value(child, item, null, place, member) is { } value)
                list.Add(value);
        }
        return list.Count == nodes.Count ? list : null;
    }

    private IDictionary Dictionary(YamlNode node, Type keyType, Type item, IEnumerable? old, string path, PropertyInfo? member)
    {
        var type = typeof(Dictionary<,>).MakeGenericType(keyType, item);
        if (YamlScalars.IsOff(node))
            return (IDictionary)Activator.CreateInstance(type)!;
        var entries = (IDictionary)(old is null ? Activator.CreateInstance(type) : Activator.CreateInstance(type, old))!;
        foreach (var (name, child, place) in Entries(node, path))
        {
            if (YamlScalars.Read(source, name, keyType, false, place) is not { } key)
                continue;
            if (item != typeof(bool) && YamlScalars.IsOff(child))
            {
                if (!entries.Contains(key))
                    source.Error(place,
                        $"there is no such entry to switch off{Spelling.Hint($"{key}", entries.Keys.Cast<object>().Select(k => $"{k}"))}");
                entries.Remove(key);
            }
            else if (Value(child, item, entries[key], place, member) is { } value)
            {
                entries[key] = value;
            }
        }
        return entries;
    }

    private object? Record(YamlNode node, Type type, object? old, string path)
    {
        var errors = source.Errors.Count;
        var members = type.GetProperties().Where(member => member.SetMethod?.IsPublic == true).ToDictionary(member => Key(member.Name));
        var constructor = type.GetConstructors().MinBy(candidate => candidate.GetParameters().Length);
        var required = old is null ? constructor?.GetParameters() ?? [] : [];
        var record = old is not null
            ? Copy(old)
            : Activator.CreateInstance(type, [.. required.Select(parameter => parameter.HasDefaultValue ? parameter.DefaultValue : null)])!;
        var missing = required.Where(parameter => !parameter.HasDefaultValue).Select(parameter => Key(parameter.Name!)).ToList();

        foreach (var (name, child, place) in Entries(node, path))
        {
            missing.Remove(name.Value!);
            if (members.TryGetValue(name.Value!, out var member))
                Set(record, member, child, place);
            else
                source.Error(place, $"there is no such setting{Spelling.Hint(name.Value!, members.Keys)}");
        }
        if (missing.Count > 0 && source.Errors.Count == errors)
            source.Error(path, $"needs {string.Join(" and ", missing)}");
        if (source.Errors.Count == errors && record is IValidatableObject whole)
        {
            foreach (var result in whole.Validate(new ValidationContext(record)))
                source.Error(result.MemberNames.FirstOrDefault() is { } name ? Join(path, Key(name)) : path, $"{result.ErrorMessage}");
        }
        return old is null && source.Errors.Count > errors ? null : record;
    }

    private void Set(object record, PropertyInfo member, YamlNode node, string path)
    {
        var type = Nullable.GetUnderlyingType(member.PropertyType) ?? member.PropertyType;
        var off = type == typeof(string) || type == typeof(bool) || type.IsEnum ? YamlScalars.IsNull(node) : YamlScalars.IsOff(node);
        if (off && nullability.Create(member).WriteState == NullabilityState.Nullable)
        {
            member.SetValue(record, null);
        }
        else if (off && (type == typeof(int) || type == typeof(double)))
        {
            // Zero switches off a minimum or a cost; a maximum names its own value.
            var value = Convert.ChangeType(member.GetCustomAttribute<OffMeansAttribute>()?.Value ?? 0, type);
            if (Fault(member, value) is null)
                member.SetValue(record, value);
            else
                source.Error(path, "can't be switched off");
        }
        else if (Value(node, type, member.GetValue(record), path, member) is { } value)
        {
            if (Fault(member, value) is { } fault)
                source.Error(path, fault);
            else
                member.SetValue(record, value);
        }
    }

    private IEnumerable<(YamlScalarNode Name, YamlNode Value, string Path)> Entries(YamlNode node, string path)
    {
        if (node is not YamlMappingNode map)
        {
            if (node is not YamlScalarNode { Value: "" })
                source.Error(path, "expected settings here, each on its own line as 'name: value'");
            yield break;
        }
        foreach (var (key, value) in map.Children)
        {
            var place = Join(path, key is YamlScalarNode ? key.ToString() : "?");
            source.Note(place, key);
            if (key is YamlScalarNode name)
                yield return (name, value, place);
            else
                source.Error(place, "a setting's name must be plain text");
        }
    }

    // An attribute on a list or a dictionary of numbers bounds each of them.
    private static string? Fault(PropertyInfo member, object value) => member.GetCustomAttributes<ValidationAttribute>()
        .Select(rule => Fault(rule, rule is RangeAttribute ? Numbers(value) : [value]))
        .FirstOrDefault(fault => fault is not null);

    private static IEnumerable<object> Numbers(object value) => value switch
    {
        IDictionary entries => entries.Values.Cast<object>().SelectMany(Numbers),
        IList items => items.Cast<object>(),
        _ => [value],
    };

    private static string? Fault(ValidationAttribute rule, IEnumerable<object> values) =>
        values.FirstOrDefault(value => !Holds(rule, value)) is not { } bad ? null : rule switch
        {
            MinutesAttribute minutes => minutes.Fault((int)bad),
            { ErrorMessage: { } message } => message,
            RangeAttribute range => $"must be from {range.Minimum} to {range.Maximum}, not {bad}",
            AllowedValuesAttribute allowed => $"can't be '{bad}'{Spelling.Hint($"{bad}", allowed.Values.OfType<string>())}",
            _ => rule.FormatErrorMessage("it"),
        };

    // RangeAttribute would round a fraction to its integer bounds' type first, and let 1.4 pass for [Range(0, 1)].
    private static bool Holds(ValidationAttribute rule, object value) =>
        (rule is not RangeAttribute { Minimum: int min, Maximum: int max } || value is not double number
            || (number >= min && number <= max))
        && rule.IsValid(value);

    private static object Copy(object record) =>
        typeof(object).GetMethod(nameof(MemberwiseClone), BindingFlags.Instance | BindingFlags.NonPublic)!.Invoke(record, null)!;

    private static string Join(string path, string key) => path is "" ? key : $"{path}.{key}";
}
