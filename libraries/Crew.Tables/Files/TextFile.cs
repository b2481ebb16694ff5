using System.Text;
using System.Text.Unicode;
using Crew.Contracts;
using UtfUnknown;

namespace Crew.Tables;

/// <summary>Turns a file's bytes into text: Unicode in any form, with or without a byte-order mark, or a legacy code page.</summary>
public static class TextFile
{
    private const int BytesSampled = 1 << 16;

    /// <param name="codePage">What to assume when the file is not Unicode. Without it the code page is guessed, with a warning.</param>
    /// <exception cref="InputException">The file is not text, or the code page is unknown.</exception>
    public static string Decode(InputFile file, InputProblems problems, string? codePage = null)
    {
        var encoding = UnicodeForm(file.Bytes) ?? (codePage is null ? Guess(file, problems) : Named(file, codePage));

        // DOS programs end a file with Ctrl-Z, and some exports pad it with zeros.
        var text = encoding.GetString(file.Bytes).TrimStart('\ufeff').TrimEnd('\u001a', '\0');
        return text.Contains('\0') ? throw Sheet.Refusal(file.Name, null, "is not a text file or an Excel workbook") : text;
    }

    /// <summary>Decodes a file that is small by nature: a change message, settings or rules.</summary>
    public static string DecodeMessage(InputFile file, InputProblems problems) =>
        file.Bytes.Length > InputLimits.MessageBytes
            ? throw InputLimits.TooLarge(file.Name, InputLimits.MessageBytes)
            : Decode(file, problems);

    /// <summary>Makes the legacy code pages known to <see cref="Encoding"/>.</summary>
    public static void RegisterCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private static Encoding? UnicodeForm(byte[] bytes) => bytes switch
    {
        [0xff, 0xfe, 0, 0, ..] or [not 0, 0, 0, 0, not 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xfe, 0xff, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xff, 0xfe, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xfe, 0xff, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
    };

    private static Encoding Named(InputFile file, string codePage)
    {
        RegisterCodePages();
        try
        {
            return Encoding.GetEncoding(codePage);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw Sheet.Refusal(file.Name, null, $"the encoding {InputProblems.Quote(codePage)} is unknown; an example is windows-1252");
        }
    }

    private static Encoding Guess(InputFile file, InputProblems problems)
    {
        RegisterCodePages();
        var asUnicode = Encoding.UTF8.GetString(file.Bytes);
        if (asUnicode.StartsWith('\ufeff') || asUnicode.Count(c => !char.IsAscii(c)) > 4 * asUnicode.Count('\ufffd'))
        {
            var line = asUnicode.AsSpan(0, asUnicode.IndexOf('\ufffd')).Count('\n') + 1;
            throw Sheet.Refusal(file.Name, line, "the file is UTF-8, but this row has a damaged character; retype it");
        }

        var first = file.Bytes.AsSpan().IndexOfAnyExceptInRange((byte)0, (byte)127);
        var sample = file.Bytes[first..Math.Min(first + BytesSampled, file.Bytes.Length)];

        // A few names among codes and numbers are thin evidence. So the commonest code page stands, unless whole words
        // lie outside ASCII, as they never do in western languages.
        var otherScript = sample.Chunk(4).Any(bytes => bytes is [> 127, > 127, > 127, > 127]);
        var encoding = otherScript && CharsetDetector.DetectFromBytes(sample).Detected?.Encoding is { CodePage: not 65001 } detected
            ? detected
            : Encoding.GetEncoding(1252);
        problems.Warn(file.Name, file.Bytes.AsSpan(0, first).Count((byte)'\n') + 1, null,
            $"is not UTF-8 and was read as {encoding.WebName}; if names look wrong, set encoding under input in scenario.yaml");
        return encoding;
    }
}
