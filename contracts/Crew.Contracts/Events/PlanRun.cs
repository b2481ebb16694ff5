using NodaTime;

namespace Crew.Contracts;

/// <summary>The planning of one version of a scenario, as far as it has come.</summary>
public sealed record PlanRun(string Scenario, int Version, IReadOnlyList<DocumentReference> Documents)
{
    /// <summary>Tells this run from one of a deleted scenario with the same name.</summary>
    public string? Id { get; init; }

    /// <summary>The documents of the plan to repair; empty when there is none.</summary>
    public IReadOnlyList<DocumentReference> Previous { get; init; } = [];

    /// <summary>What departed before this is frozen.</summary>
    public Instant? Now { get; init; }

    /// <summary>The last stage to run before publishing; null for all.</summary>
    public Stage? Until { get; init; }

    /// <summary>Look for the best plan, however far it lies from the previous one.</summary>
    public bool Reoptimise { get; init; }

    /// <summary>The run belongs to a trial copy of a scenario, and announces nothing.</summary>
    public bool WhatIf { get; init; }
}

/// <summary>Points to an immutable document.</summary>
/// <param name="Name">The document's type and, where a plan has several, its part: <c>pairingPlan/737</c>.</param>
/// <param name="Id">The SHA-256 of its JSON.</param>
/// <param name="Inputs">A hash over the documents that it was solved from.</param>
public sealed record DocumentReference(string Name, string Id, string? Inputs = null);
