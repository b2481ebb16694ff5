using System.IO.Compression;
using Crew.Contracts;

namespace Crew.Tables;

/// <summary>Takes a file out of its gzip or zip wrapping, and never unpacks more than the size limit.</summary>
public static class Archive
{
    private const int EntryLimit = 10_000;

    /// <summary>The file inside, or the same file when it is not wrapped. A workbook is a zip file too, and stays whole.</summary>
    /// <exception cref="InputException">It is too large, damaged, or not the only file in its archive.</exception>
    public static InputFile Unpack(InputFile file)
    {
        if (file.Bytes.Length > InputLimits.FileBytes)
            throw InputLimits.TooLarge(file.Name, InputLimits.FileBytes);
        try
        {
            return file.Bytes is [0x1f, 0x8b, ..] ? Gunzip(file) : IsZip(file) ? Unzip(file, nested: false) : file;
        }
        catch (Exception e) when (e is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw Sheet.Refusal(file.Name, null, $"is a damaged or encrypted archive: {e.Message}");
        }
    }

    /// <summary>For an unpacked file: xlsx, or the older binary xls.</summary>
    internal static bool IsWorkbook(InputFile file) => IsZip(file) || file.Bytes is [0xd0, 0xcf, 0x11, 0xe0, ..];

    private static bool IsZip(InputFile file) => file.Bytes is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    private static InputFile Gunzip(InputFile file)
    {
        using var stream = new GZipStream(new MemoryStream(file.Bytes), CompressionMode.Decompress);
        var size = Measure(file.Name, stream);

        // The stream ends quietly where a download was cut short. A whole file ends with the size of its last part.
        if (file.Bytes.Length < 18 || BitConverter.ToUInt32(file.Bytes, file.Bytes.Length - 4) > size)
            throw new InvalidDataException("it is cut short.");
        using var again = new GZipStream(new MemoryStream(file.Bytes), CompressionMode.Decompress);
        return CheckInner(InputFile.FromStream(file.Name, again, size));
    }

    /// <summary>Counts without keeping, so that a bomb costs no memory.</summary>
    private static int Measure(string name, Stream stream)
    {
        var buffer = new byte[1 << 16];
        var size = 0;
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            if ((size += count) > InputLimits.FileBytes)
                throw TooLarge(name);
        }
        return size;
    }

    private static InputFile Unzip(InputFile file, bool nested)
    {
        using var zip = new ZipArchive(new MemoryStream(file.Bytes));

        // An entry's stream stops at its declared length, so the declared lengths bound the work.
        if (zip.Entries.Count > EntryLimit || zip.Entries.Sum(entry => (double)(ulong)entry.Length) > InputLimits.FileBytes)
            throw TooLarge(file.Name);
        if (zip.GetEntry("[Content_Types].xml") is not null)
            return file;
        if (zip.GetEntry("mimetype") is not null)
            throw Sheet.Refusal(file.Name, null, "is an OpenDocument file; save it as .xlsx or .csv");
        if (nested)
            throw Sheet.Refusal(file.Name, null, "is an archive inside an archive; unpack it first");

        var entries = zip.Entries.Where(entry => entry.Name != "" && !entry.Name.StartsWith('.')).ToList();
        if (entries is not [var only])
            throw Sheet.Refusal(file.Name, null, $"holds {entries.Count} files; an archive must hold exactly one");
        using var stream = only.Open();
        return CheckInner(InputFile.FromStream(file.Name, stream, (int)only.Length));
    }

    private static InputFile CheckInner(InputFile file) => IsZip(file) ? Unzip(file, nested: true) : file;

    private static InputException TooLarge(string name) =>
        Sheet.Refusal(name, null, $"unpacks to more than the limit of {InputLimits.FileBytes >> 20} MB or {EntryLimit:N0} parts");
}
