using System.Text.Json;

namespace Crew.Contracts;

/// <summary>The headline figures of a plan that passed its audit.</summary>
/// <param name="Figures">summary.json.</param>
/// <param name="Text">The same for a person to read.</param>
public sealed record PlanSummary(JsonElement Figures, string Text);
