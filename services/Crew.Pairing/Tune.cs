using System.Diagnostics;

namespace Crew.Pairing;

internal static class Tune
{
    private static readonly Stopwatch Watch = Stopwatch.StartNew();
    public static readonly double[] T = new double[8];
    public static readonly int Trace = I("trace", 0);
    public static readonly float ColQ = F("colq", 0.25f);
    public static double Now => Watch.Elapsed.TotalSeconds;
    public static int I(string n, int d) => Environment.GetEnvironmentVariable(n) is { } v ? int.Parse(v) : d;
    public static float F(string n, float d) => Environment.GetEnvironmentVariable(n) is { } v ? float.Parse(v) : d;
    public static void Add(int i, ref double t) { var n = Now; T[i] += n - t; t = n; }
    public static void Log(int level, string s) { if (Trace >= level) Console.Error.WriteLine($"{Now:F2}s cpu {Environment.CpuUsage.TotalTime.TotalSeconds:F1} [d {T[0]:F1} p {T[1]:F1}/{T[5]:F1} s {T[2]:F1} m {T[3]:F1} k {T[4]:F1}] {s}"); }
}
