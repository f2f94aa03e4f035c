namespace Kleene.Checking.Proving.Resolution;

/// <summary>Chooses the one negative literal of a clause on which inferences may turn; null to choose none.</summary>
internal delegate Literal? Selection(Clause clause, Literal[] maximal);

/// <summary>
/// A clause with the places at which it takes part in inferences: its selected literal if it has one, and otherwise
/// those that no other literal exceeds. Whatever is selected, no refutation is lost (Bachmair and Ganzinger, 1994).
/// </summary>
internal sealed class ActiveClause
{
    public ActiveClause(Clause clause, Selection selection, Ordering ordering)
    {
        Clause = clause;
        var maximal = Array.FindAll(
            clause.Literals, literal => !Array.Exists(clause.Literals, other => ordering.IsGreater(other, literal)));
        Eligible = selection(clause, maximal) is { } selected ? [selected] : maximal;
        foreach (var literal in Eligible)
        {
            if (!literal.IsEquation)
            {
                Array.ForEach(literal.Atom.Arguments, argument => argument.AddSubtermsTo(Subterms));
                continue;
            }

            foreach (var reading in (Literal[])[literal, literal.Flipped])
            {
                if (!ordering.IsGreater(reading.Right, reading.Left))
                {
                    reading.Left.AddSubtermsTo(Subterms);
                    Equations.AddRange(literal.IsPositive ? [reading] : []);
                }
            }
        }
    }

    public Clause Clause { get; }

    public Literal[] Eligible { get; }

    /// <summary>The eligible equations, in each direction that does not plainly lead to a greater term.</summary>
    public List<Literal> Equations { get; } = [];

    /// <summary>The terms that may be replaced by equals.</summary>
    public List<Term> Subterms { get; } = [];
}
