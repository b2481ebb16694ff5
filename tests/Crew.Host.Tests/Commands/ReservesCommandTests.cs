using Crew.Tests;

namespace Crew.Host.Tests;

public class ReservesCommandTests
{
    private static readonly string History = Repository.Sample("reserves/history.csv");

    [Fact]
    public async Task The_sample_is_forecast_with_limits_and_a_warning()
    {
        var run = await CrewRun.Of(
            "reserves", History, "--predict", "flights=345,reserve_ratio=22.8,training_days=65,leave_days=160", "--json");

        var reserves = run.Json()["reserves"]!;
        Assert.Equal(-511.6434, (double)reserves["coefficients"]!["intercept"]!, 1e-4);
        Assert.Equal(58.2747 - 19.8426, (double)reserves["prediction"]!["lower"]!, 1e-4);
        Assert.Contains("the fit is weak", run.Error);
    }

    [Fact]
    public async Task The_target_and_the_factors_can_be_chosen()
    {
        var reserves =
            (await CrewRun.Of("reserves", History, "--target", "leave_days", "--factors", "month", "--json")).Json()["reserves"]!;

        Assert.Equal("leave_days", (string)reserves["target"]!);
        Assert.Equal(["intercept", "month"], reserves["coefficients"]!.AsObject().Select(pair => pair.Key));
    }
}
