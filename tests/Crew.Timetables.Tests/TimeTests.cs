namespace Crew.Timetables.Tests;

public class TimeTests
{
    [Theory]
    [InlineData("JFK,LIS,2027-01-10,22:00,10:00", "JFK-LIS 01-11 03:00 7:00")]
    [InlineData("JFK,LAX,2027-01-10,22:30,01:50", "JFK-LAX 01-11 03:30 6:20")]
    [InlineData("MAD,LIS,2027-01-10,10:00,09:55", "MAD-LIS 01-10 09:00 0:55")]
    [InlineData("KTM,DEL,2027-01-10,09:00,10:30", "KTM-DEL 01-10 03:15 1:45")]
    [InlineData("AKL,HNL,2027-01-10,11:00,20:45-1", "AKL-HNL 01-09 22:00 8:45")]
    [InlineData("AKL,HNL,2027-01-10,11:00,20:45", "AKL-HNL 01-09 22:00 8:45")]
    [InlineData("LAX,SYD,2027-01-10,22:30,08:30+2", "LAX-SYD 01-11 06:30 15:00")]
    [InlineData("LAX,SYD,2027-01-10,22:30,08:30", "LAX-SYD 01-11 06:30 15:00")]
    [InlineData("LIS,FNC,2027-01-10,22:15,24:00", "LIS-FNC 01-10 22:15 1:45")]
    [InlineData("LIS,FNC,2027-01-10,24:00,01:45", "LIS-FNC 01-11 00:00 1:45")]
    [InlineData("LIS,FNC,2027-03-28,00:30,03:15", "LIS-FNC 03-28 00:30 1:45")]
    [InlineData("LIS,FNC,2027-10-31,00:50,02:00", "LIS-FNC 10-30 23:50 2:10")]
    // Portugal kept Central European Time from 1992 to 1996.
    [InlineData("LIS,MAD,1994-01-10,10:00,11:10", "LIS-MAD 01-10 09:00 1:10")]
    public void Local_times_become_the_right_instants(string row, string leg) =>
        Assert.Equal([$"X {leg}"], Load($"{Dated}X,{row}").Schedule.Legs());

    [Theory]
    [InlineData("LIS,XYZ,2027-01-10,10:00,11:00", "to", "unknown station XYZ")]
    [InlineData("LIS,FNC,2027-01-10,10:00,09:00+0", "arrival", "1:00 before the departure")]
    [InlineData("LIS,FNC,2027-01-10,10:00,09:00", "arrival", "1:00 before the departure")]
    [InlineData("LIS,MAD,2027-01-10,10:00,10:50", "arrival", "23:50 is implausible")]
    [InlineData("LIS,MAD,2027-01-10,10:00,10:50", "arrival", "wrong offset")]
    [InlineData("LIS,JFK,2027-01-10,10:00,12:00+1", "arrival", "31:00 is implausible")]
    [InlineData("LIS,JFK,2027-01-10,10:00,12:00+1", "arrival", "stale +1")]
    [InlineData("JFK,LAX,2027-03-14,02:30,05:30", "departure", "02:30 does not exist on 2027-03-14 in America/New_York")]
    [InlineData("JFK,LAX,2027-03-13,23:00,02:15", "arrival", "clock change skips")]
    [InlineData("LIS,FNC,2027-02-30,10:00,11:00", "date", "not a date")]
    public void A_bad_leg_names_its_file_row_column_and_cause(string row, string column, string cause)
    {
        var error = Error(() => Load($"{Dated}OK,LIS,FNC,2027-01-10,10:00,11:45\nX,{row}"));
        Assert.Equal(("timetable.csv", 3, column), (error.File, error.Row, error.Column));
        Assert.Contains(cause, error.Cause);
    }

    [Fact]
    public void A_time_that_occurs_twice_is_the_first_with_a_warning()
    {
        var (schedule, warnings) = Load($"{Dated}X,JFK,LAX,2027-11-07,01:30,03:30");
        Assert.Equal(["X JFK-LAX 11-07 05:30 6:00"], schedule.Legs());
        Assert.Contains("occur twice", Assert.Single(warnings).Cause);
    }

    [Fact]
    public void A_leg_by_weekday_keeps_its_local_time_over_a_clock_change()
    {
        var timetable = Load($"{Weekly}X,LIS,FNC,57,10:00,11:45", "from: 2027-03-26\nto: 2027-03-29").Schedule;
        Assert.Equal(["X LIS-FNC 03-26 10:00 1:45", "X LIS-FNC 03-28 09:00 1:45"], timetable.Legs());
        Assert.Equal([9, 9], timetable.Cycle!.Legs.Select(leg => leg.Departure.InUtc().Hour));
    }

    [Fact]
    public void A_skipped_time_just_outside_the_horizon_is_no_error() =>
        Assert.Equal(2, Load($"{Weekly}X,JFK,LAX,daily,02:30,05:30", "from: 2027-03-12\nto: 2027-03-13").Schedule.Legs().Length);

    [Fact]
    public void A_retiming_window_may_span_midnight()
    {
        var leg = Load("flight,from,to,date,departure,arrival,earliest,latest\nX,LIS,FNC,2027-01-10,00:10,02:00,23:40,00:40")
            .Schedule.ToTimetable().Legs[0];
        Assert.Equal((Instant.FromUtc(2027, 1, 9, 23, 40), Instant.FromUtc(2027, 1, 10, 0, 40)), (leg.Earliest, leg.Latest));
    }
}
