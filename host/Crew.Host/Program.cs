using Crew.Host;

using var interrupt = new Interrupt();

// Console.Out writes 256 characters at a time, which is slow for a month's legs.
var output = Console.IsOutputRedirected
    ? TextWriter.Synchronized(new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 16) { AutoFlush = true })
    : Console.Out;
return await CommandLine.RunAsync(args, output, Console.Error, interrupt.Token);
