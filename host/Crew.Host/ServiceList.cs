using Crew.Fleet;
using Crew.Gateway;
using Crew.Network;
using Crew.Pairing;
using Crew.Platform;
using Crew.Reserves;
using Crew.Rostering;
using Crew.Timetables;

namespace Crew.Host;

/// <summary>Every service, in the order that a change flows through them.</summary>
internal static class ServiceList
{
    public static Service[] Create(string publicUrl = "") =>
    [
        TimetablesService.Create(),
        NetworkService.Create(),
        FleetService.Create(),
        PairingService.Create(),
        RosteringService.Create(),
        ReservesService.Create(),
        GatewayService.Create(publicUrl),
    ];
}
