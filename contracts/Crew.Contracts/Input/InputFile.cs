namespace Crew.Contracts;

/// <summary>A user's file, from disk or from an upload.</summary>
/// <param name="Name">What messages call it.</param>
public sealed record InputFile(string Name, byte[] Bytes)
{
    /// <exception cref="InputException">The file is missing, unreadable or too large.</exception>
    public static InputFile FromPath(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException(
                new InputProblem(path, null, null, Directory.Exists(path) ? "is a folder, not a file" : "no such file"));
        }
        try
        {
            // Excel keeps the files it shows open for writing, and a pipe has no length.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (file.CanSeek && file.Length > InputLimits.FileBytes)
                throw InputLimits.TooLarge(path, InputLimits.FileBytes);
            return FromStream(Path.GetFileName(path), file, file.CanSeek ? (int)file.Length : 0);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new InputProblem(path, null, null, $"can't be read: {e.Message}"));
        }
    }

    /// <summary>Reads to the stream's end, and stops as soon as the size limit is passed.</summary>
    public static InputFile FromStream(string name, Stream stream, int expectedBytes = 0)
    {
        using var bytes = new MemoryStream(expectedBytes);
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            if (bytes.Length + count > InputLimits.FileBytes)
                throw InputLimits.TooLarge(name, InputLimits.FileBytes);
            bytes.Write(buffer, 0, count);
        }
        return new InputFile(name, bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray());
    }
}
