using System.CommandLine;
using Filmgate.Benchmarks;

return await new RootCommand("Measures Filmgate. Run it in Release, from the root of the checkout.")
{
    SearchQuality.Command(),
    MatchingQuality.Command(),
    NewsreelQuality.Command(),
    PeopleQuality.Command(),
    PeopleSpeed.Command(),
    FacetSpeed.Command(),
    SpeedCommand.Create(),
}.Parse(args).InvokeAsync();
