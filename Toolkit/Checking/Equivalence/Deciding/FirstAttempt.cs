namespace Kleene.Checking.Equivalence.Deciding;

/// <summary>Lets a decider that may take exponential time go before the searches, and not hold them up.</summary>
internal static class FirstAttempt
{
    /// <summary>Some hundredths of a second.</summary>
    public const long Steps = 2_000_000;

    /// <summary>A large witness is kept back, as a search may well find a smaller one.</summary>
    public static Decider Of(Decider decider, int mostElements) => (setting, effort) =>
    {
        List<Decision> decisions = [];
        effort.Try(Steps, () => decisions.AddRange(decider(setting, effort)));
        return decisions.Where(decision => !(decision.Witness?.Size > mostElements));
    };
}
