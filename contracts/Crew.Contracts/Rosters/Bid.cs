using NodaTime;

namespace Crew.Contracts;

/// <summary>A wish to fly at least one, or none, of the pairings that meet all of the given conditions.</summary>
/// <param name="Priority">1 comes first. A person's bids of equal priority are worth the same.</param>
public sealed record Bid(string Crew, BidKind Kind, int Priority = 1)
{
    /// <summary>The most bids that one person may make.</summary>
    public const int MostPerPerson = 64;

    public string? Pairing { get; init; }

    public string? Flight { get; init; }

    public string? Destination { get; init; }

    /// <summary>With a flight or a destination, the first local departure date of that leg; otherwise the first day at base.</summary>
    public LocalDate? From { get; init; }

    public LocalDate? To { get; init; }

    /// <summary>The bid in words, such as "fly to AYT on 2027-03-04".</summary>
    public string Text()
    {
        string?[] words =
        [
            Kind.ToString().ToLowerInvariant(),
            Pairing is null ? null : $"pairing {Pairing}",
            Flight,
            Destination is null ? null : $"{(Kind == BidKind.Fly || Flight is not null || Pairing is not null ? "to " : "")}{Destination}",
            From is null ? null : From == To ? $"on {From:uuuu-MM-dd}" : $"from {From:uuuu-MM-dd}",
            To is null || From == To ? null : $"until {To:uuuu-MM-dd}",
        ];
        return string.Join(' ', words.OfType<string>());
    }
}

public enum BidKind
{
    Fly,
    Avoid,

    /// <summary>Days free of every pairing and every ground duty.</summary>
    Off,
}
