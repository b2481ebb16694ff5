namespace Crew.Gateway;

public static class Words
{
    /// <summary>"1 leg", "1,013 legs".</summary>
    public static string Count(int count, string one, string? several = null) => $"{count:N0} {(count == 1 ? one : several ?? one + "s")}";
}
