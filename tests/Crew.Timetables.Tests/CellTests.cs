namespace Crew.Timetables.Tests;

public class CellTests
{
    private static readonly Column Value = Column.Required("value");

    [Theory]
    [InlineData("07:30", "7:30", "07:30:00", "0730", "730", "730.0", "7.30", "7h30", "7:30 AM", "7:30am", "=\"0730\"")]
    [InlineData("19:30", "7:30 PM", "7.30 p.m.", "07:30:00\u202fPM", "1930")]
    [InlineData("00:05", "12:05 AM", "0005", "5")]
    [InlineData("12:00", "12 PM", "12.00")]
    [InlineData("24:00", "2400", "24:00:00")]
    [InlineData("01:25+1", "0125+1", "1:25 +1", "01:25 (+1)", "1:25 AM +1d")]
    [InlineData("22:10-1", "2210-1", "22:10\u22121")]
    [InlineData("07:30", "0.3125", "0,3125")]
    public void A_time_means_the_same_however_it_is_written(string expected, params string[] cells) =>
        Assert.All(Read(row => row.Time(Value), [expected, .. cells]), time => Assert.Equal(expected, $"{time}"));

    [Theory]
    [InlineData("24:01")]
    [InlineData("07:60")]
    [InlineData("7")]
    [InlineData("7.5")]
    [InlineData("13:00 PM")]
    [InlineData("07:30:20")]
    public void A_doubtful_time_is_refused(string cell) =>
        Assert.Contains("is not a time", Error(() => Read(row => row.Time(Value), [cell])).Cause);

    [Fact]
    public void A_date_means_the_same_however_it_is_written() => Assert.All(
        Read(row => row.Date(Value), ["2027-03-04", "04MAR27", "4.3.2027", "04.03.27", "4-Mar-27", "4 March 2027", "Thu, March 4th, 2027",
            "20270304", "2027/3/4", "46450", "2027-03-04 00:00:00"]),
        date => Assert.Equal(new LocalDate(2027, 3, 4), date));

    [Theory]
    [InlineData("13/04/2027", 3)]
    [InlineData("04/13/2027", 4)]
    public void Another_row_tells_day_from_month(string other, int month) =>
        Assert.Equal(month, Read(row => row.Date(Value), ["04/03/2027", other])[0]!.Value.Month);

    [Fact]
    public void Dates_that_nothing_settles_give_one_error_that_names_the_setting()
    {
        string[] cells = ["04/03/2027", "05/03/2027"];
        Assert.Contains("date-order", Error(() => Read(row => row.Date(Value), cells)).Cause);
        Assert.Equal(new LocalDate(2027, 4, 3), Read(row => row.Date(Value), cells, new() { DateOrder = DateOrder.Mdy })[0]);
    }

    [Fact]
    public void A_file_may_not_mix_the_orders_of_day_and_month() =>
        Assert.Equal(3, Error(() => Read(row => row.Date(Value), ["13/04/2027", "04/14/2027"])).Row);

    [Theory]
    [InlineData("1357", "1357.0", "1.3.5.7", "1 3 5 7", "1,3,5,7", "1-3-5-7", "1030507", "1010101", "YNYNYNY", "M.W.F.S", "Mon Wed Fri Sun",
        "MoWeFrSu")]
    [InlineData("12345", "1-5", "12345..", "12345--", "Mon-Fri", "monday - friday", "weekdays", "X67", "daily except Sat, Sun")]
    [InlineData("1234567", "daily", "Daily", "Mon-Sun")]
    [InlineData("167", "Sat-Mon", "1....67")]
    [InlineData("24", "Tues/Thurs", ".2.4...", "-2-4---")]
    public void Weekdays_mean_the_same_however_they_are_written(string expected, params string[] cells) =>
        Assert.All(Read(row => row.Weekdays(Value), cells), days => Assert.Equal(expected, $"{days}"));

    [Theory]
    [InlineData("0123")]
    [InlineData("128")]
    [InlineData("T")]
    [InlineData("111")]
    [InlineData(".......")]
    public void Doubtful_weekdays_are_refused(string cell) =>
        Assert.Contains("weekdays", Error(() => Read(row => row.Weekdays(Value), [cell])).Cause);

    [Fact]
    public void A_number_means_the_same_however_it_is_written() => Assert.All(
        Read(row => row.Number(Value), ["1234.5", "1234,5", "1,234.50", "1.234,50", "1 234,5", "1'234.5", "$1,234.50", "1.2345E+03"]),
        number => Assert.Equal(1234.5, number));

    [Theory]
    [InlineData("2,5", 1.234)]
    [InlineData("2.5", 1234)]
    public void Another_row_tells_decimals_from_thousands(string other, double expected) =>
        Assert.Equal(expected, Read(row => row.Number(Value), ["1,234", other])[0]);

    [Fact]
    public void A_number_that_nothing_settles_names_the_setting() =>
        Assert.Contains("decimal-mark", Error(() => Read(row => row.Number(Value), ["1,234", "7"])).Cause);

    [Theory]
    [InlineData("NaN")]
    [InlineData("1e999")]
    [InlineData("1.2.3")]
    public void Only_finite_numbers_are_numbers(string cell) =>
        Assert.Contains("not a number", Error(() => Read(row => row.Number(Value), [cell])).Cause);

    [Fact]
    public void An_instant_means_the_same_however_it_is_written() => Assert.All(
        Read(row => row.Instant(Value),
            ["2027-03-04T06:00Z", "2027-03-04 06:00:00", "2027-03-04T11:45+05:45", "4.3.2027 6:00", "46450.25"]),
        instant => Assert.Equal(Instant.FromUtc(2027, 3, 4, 6, 0), instant));

    private static List<T> Read<T>(Func<Row, T> read, string[] cells, InputSettings? settings = null)
    {
        var problems = new InputProblems();
        var file = new InputFile("t.csv", Bytes($"id\tvalue\n{string.Join('\n', cells.Select(cell => $"a\t{cell}"))}"));
        var values = Table.Read(file, [Value], problems, settings).Rows.Select(read).ToList();
        problems.ThrowIfErrors();
        Assert.Equal(cells.Length, values.Count);
        return values;
    }
}
