namespace Crew.Timetables.Tests;

/// <summary>Writes SSIM records by the manual's column numbers.</summary>
internal static class SsimText
{
    public static string File(char mode, params IEnumerable<string> records) => string.Join('\n',
        [Record((1, "1AIRLINE STANDARD SCHEDULE DATA SET")), Carrier(mode), .. records, Record((1, "5 XX"), (194, "E"))]);

    public static string Carrier(char mode) => Record((1, $"2{mode}XX"), (15, "01JAN2731JAN27"));

    /// <param name="leg">Such as "LIS 0800 +0000 MAD 1015 +0100".</param>
    public static string Leg(int number, string period, string days, string leg, params (int Column, string Text)[] more)
    {
        var part = leg.Split(' ');
        return Record(
        [
            (1, $"3 XX {number,4}0101J{period}{days}"), (37, part[0] + part[1] + part[1] + part[2]),
            (55, part[3] + part[4] + part[4] + part[5]), (73, "320"), .. more,
        ]);
    }

    public static string Record(params (int Column, string Text)[] fields)
    {
        var record = new string(' ', 200).ToCharArray();
        foreach (var (column, text) in fields)
            text.CopyTo(record.AsSpan(column - 1));
        return new string(record);
    }
}
