using System.Runtime.InteropServices;

namespace Crew.Solvers.Integer;

/// <summary>The C interface of the HiGHS solver, which comes in OR-Tools' runtime packages and loads without the rest of them.</summary>
internal static partial class Highs
{
    public const int Error = -1;
    public const int RowWise = 2;
    public const int Minimise = 1;
    public const int Feasible = 2;
    public const int Optimal = 7;
    public const int Infeasible = 8;
    public const int UnboundedOrInfeasible = 9;

    /// <summary>The callbacks that may interrupt the simplex, interior point and branch and bound methods.</summary>
    public static readonly int[] Interrupts = [1, 2, 6];

    private const string Library = "highs";

    static Highs()
    {
        var file = OperatingSystem.IsWindows() ? "highs.dll" : OperatingSystem.IsMacOS() ? "libhighs.1.dylib" : "libhighs.so.1";
        NativeLibrary.SetDllImportResolver(
            typeof(Highs).Assembly, (name, assembly, path) => name == Library ? NativeLibrary.Load(file, assembly, path) : 0);
    }

    /// <param name="answer">A structure whose first field, an int, asks for the interruption.</param>
    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate void Callback(int kind, nint message, nint state, nint answer, nint user);

    [LibraryImport(Library, EntryPoint = "Highs_create")]
    public static partial nint Create();

    [LibraryImport(Library, EntryPoint = "Highs_destroy")]
    public static partial void Destroy(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_setStringOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(nint highs, string name, string value);

    [LibraryImport(Library, EntryPoint = "Highs_passMip")]
    public static partial int Pass(
        nint highs, int columns, int rows, int entries, int format, int sense, double offset,
        ReadOnlySpan<double> costs, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper,
        ReadOnlySpan<double> rowLower, ReadOnlySpan<double> rowUpper,
        ReadOnlySpan<int> starts, ReadOnlySpan<int> indices, ReadOnlySpan<double> values, ReadOnlySpan<int> integrality);

    [LibraryImport(Library, EntryPoint = "Highs_setSparseSolution")]
    public static partial int SetStart(nint highs, int count, ReadOnlySpan<int> indices, ReadOnlySpan<double> values);

    [LibraryImport(Library, EntryPoint = "Highs_setCallback")]
    public static partial int SetCallback(nint highs, Callback callback, nint user);

    [LibraryImport(Library, EntryPoint = "Highs_startCallback")]
    public static partial int StartCallback(nint highs, int kind);

    [LibraryImport(Library, EntryPoint = "Highs_run")]
    public static partial int Run(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_getModelStatus")]
    public static partial int Status(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_getIntInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int IntInfo(nint highs, string name, out int value);

    [LibraryImport(Library, EntryPoint = "Highs_getDoubleInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int DoubleInfo(nint highs, string name, out double value);

    [LibraryImport(Library, EntryPoint = "Highs_getSolution")]
    public static partial int Solution(nint highs, Span<double> values, Span<double> reducedCosts, nint rowValues, nint duals);
}
