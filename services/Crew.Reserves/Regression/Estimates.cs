namespace Crew.Reserves;

/// <param name="PValue">How often chance alone would put the coefficient this far from 0.</param>
public sealed record Coefficient(string Name, double Value, double StandardError, double PValue);

/// <summary>A forecast with limits that hold one new observation with the given probability.</summary>
public sealed record Prediction(double Value, double Lower, double Upper, double Level);

/// <summary>The root mean square error when each row is forecast from the others: by the regression, and by their plain mean.</summary>
public sealed record LeaveOneOut(double Regression, double Mean);
