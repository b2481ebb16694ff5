using NodaTime;

namespace Crew.Contracts;

/// <summary>A time in which a person can't fly. Training and other duties are one entry a day.</summary>
public sealed record Absence(string Crew, AbsenceKind Kind, Instant Start, Instant End)
{
    /// <summary>It is work: it needs rest around it, counts as duty time, and is no day off.</summary>
    public static bool IsDuty(AbsenceKind kind) => kind is AbsenceKind.Training or AbsenceKind.Duty;

    public bool IsDuty() => IsDuty(Kind);

    public string KindName() => Kind.ToString().ToLowerInvariant();
}

public enum AbsenceKind
{
    Leave,
    Sick,
    Off,
    Training,
    Duty,
}
