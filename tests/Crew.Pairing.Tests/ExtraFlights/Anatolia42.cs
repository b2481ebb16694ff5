using Crew.Contracts;
using Crew.Rules;
using Crew.Tests;

namespace Crew.Pairing.Tests;

/// <summary>
/// One day of the 42-leg schedule in appendix A of the thesis that samples/anatolia-extra credits, under that thesis's rules.
/// HUB is Istanbul. The extra flights are synthetic.
/// </summary>
internal static class Anatolia42
{
    public static readonly CrewFleetSchedule Schedule = Flights.Schedule(
        "F1 HUB ESB 07:00 08:00", "F2 HUB ADB 06:00 07:00", "F3 ADB ESB 10:05 11:20", "F4 HUB ADA 08:25 09:40",
        "F5 ADB ESB 19:20 20:40", "F6 ADB HUB 09:00 10:00", "F7 ADA HUB 11:00 12:00", "F8 HUB ADA 14:25 15:50",
        "F9 HUB ADB 09:00 10:00", "F10 HUB ADB 11:00 12:00", "F11 ADA HUB 16:50 18:05", "F12 ADB HUB 11:00 12:00",
        "F13 HUB ESB 11:00 12:00", "F14 HUB ADA 19:00 20:00", "F15 HUB ADB 13:00 14:00", "F16 ADB HUB 13:00 14:00",
        "F17 HUB ESB 13:00 14:00", "F18 ADA HUB 21:15 22:30", "F19 ADB HUB 15:00 16:00", "F20 HUB ESB 15:00 16:00",
        "F21 HUB ADB 17:00 18:00", "F22 ADB HUB 19:20 20:20", "F23 HUB ESB 17:00 18:00", "F24 ADB HUB 22:00 23:00",
        "F25 HUB ADB 20:00 21:00", "F26 HUB ESB 19:00 20:00", "F27 HUB ESB 22:00 23:00", "F28 HUB ESB 22:00 23:00",
        "F29 ESB ADB 07:45 09:05", "F30 ESB ADB 17:00 18:20", "F31 ESB HUB 08:00 09:00", "F32 ESB HUB 11:00 12:00",
        "F33 ESB HUB 14:00 15:00", "F34 ESB HUB 17:00 18:00", "F35 ESB HUB 13:00 14:00", "F36 ESB HUB 21:00 22:00",
        "F37 ESB HUB 20:00 21:00", "F38 ESB HUB 22:00 23:00", "F39 HUB ESB 05:00 06:00", "F40 HUB ESB 05:30 06:30",
        "F41 ESB HUB 23:05 24:05", "F42 ESB HUB 00:00 00:55");

    public static readonly RuleSet Rules =
        RuleFiles.Load(Path.Combine(Repository.Sample("anatolia-extra"), "thesis-rules.yaml"), path => File.ReadAllText(path));

    public static readonly ExtraFlight[] Extras =
    [
        Extra("X1", "HUB", "ESB", "11:00", "12:00"),
        Extra("X2", "ADB", "HUB", "13:30", "14:30"),
        Extra("X3", "ESB", "ADB", "13:00", "13:30"),
    ];

    public static ExtraFlight Extra(string flight, string from, string to, string earliest, string latest) =>
        new(flight, from, to, Flights.At(earliest).InUtc().Date, Flights.At(earliest), Flights.At(latest), BlockMinutes: 60) { Cost = 600 };
}
