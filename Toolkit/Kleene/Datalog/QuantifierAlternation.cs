namespace Kleene.Datalog;

/// <summary>A program without recursion, read as a first-order formula whose parts have names.</summary>
public static class QuantifierAlternation
{
    /// <summary>
    /// The least k for which a predicate of a program without recursion is Σₖ as it is written: substituting the rules
    /// gives a formula with k blocks of quantifiers, the first existential.
    /// </summary>
    /// <exception cref="ArgumentException">The program is recursive.</exception>
    public static int QuantifierBlocks(this DatalogProgram program, string predicate)
    {
        var strata = program.Strata();
        if (strata.Any(stratum => stratum.IsRecursive))
        {
            throw new ArgumentException("The program is recursive. Unfold it first.", nameof(program));
        }

        Dictionary<string, Level> levels = [];
        foreach (var rule in strata.SelectMany(stratum => stratum.Rules))
        {
            var body = rule.Body.Select(Of).Aggregate(default(Level), Level.Max);
            bool hasOwnVariable = rule.Variables().Except(rule.Head.FreeVariables()).Any();
            levels[rule.Head.Predicate] = Level.Max(Named(rule.Head), hasOwnVariable ? body.Exists() : body);
        }

        return levels.GetValueOrDefault(predicate).Sigma;

        Level Named(Atom atom) => levels.GetValueOrDefault(atom.Predicate);

        Level Of(Literal literal) => literal switch
        {
            Atom atom => atom.Arguments.Any(term => term is Wildcard) ? Named(atom).Exists() : Named(atom),
            Negation negation => Of(negation.Atom).Not(),
            Universal all => Level.Max(Named(all.Guard), Named(all.Consequent).Not()).Exists().Not(),
            _ => default,
        };
    }

    /// <summary>A formula is Σ at the one level and Π at the other. Without quantifiers, both are 0.</summary>
    private readonly record struct Level(int Sigma, int Pi)
    {
        /// <summary>Of a conjunction or a disjunction.</summary>
        public static Level Max(Level left, Level right) =>
            new(Math.Max(left.Sigma, right.Sigma), Math.Max(left.Pi, right.Pi));

        public Level Not() => new(Pi, Sigma);

        public Level Exists() => new(Math.Max(1, Sigma), Math.Max(1, Sigma) + 1);
    }
}
