using Kleene.Core;
using Kleene.Horn.Models;

namespace Kleene.Horn.Clauses;

/// <summary>
/// The Herbrand base to a depth, with the ground instances of some clauses that lie wholly inside it (sections 4 to 8
/// of van Emden and Kowalski). Every method spends the budget that it was made with, and one that takes atoms throws
/// an <see cref="ArgumentException"/> for one outside the base.
/// </summary>
public sealed class GroundInstances
{
    private const int MostAtomsToList = 30;

    private readonly GroundProgram ground;
    private readonly Horn.Clause? notDefinite;

    internal GroundInstances(Procedures procedures, Question question, int depth, Budget budget)
    {
        var meter = new Meter(budget);
        var clauses = ClauseForm.Of(procedures, question.Goal, meter);
        var asked = ClauseForm.Of(question.AsClause, meter).SelectMany(clause => clause.Body);
        var herbrand = new Herbrand(clauses.SelectMany(clause => clause.Atoms).Concat(asked), meter);
        ground = new GroundProgram(clauses, herbrand, depth, meter);
        notDefinite = procedures.Program.Clauses.FirstOrDefault(clause => !clause.IsDefinite);
        var names = FromStored.Canonical();
        Universe = [.. herbrand.Universe(depth).Select(term => names.Term(term))];
        Base = [.. ground.Base.Select(names.Atom)];
    }

    /// <summary>The ground terms, the shallower ones first. A text without a constant is given <c>a</c>.</summary>
    public ValueList<Term> Universe { get; }

    /// <summary>Every predicate applied to all tuples of those terms.</summary>
    public ValueList<Compound> Base { get; }

    /// <summary>Whether an atom of the base that does not follow here is known not to follow at any depth.</summary>
    public bool IsExact => ground.IsExact;

    internal Dictionary<Compound, int> Places => field ??= Base.Index().ToDictionary(at => at.Item, at => at.Index);

    /// <summary>The ground instances, if T is defined for them.</summary>
    private GroundProgram Definite => notDefinite is null ? ground : InputException.Require<GroundProgram>(bag =>
    {
        bag.NotAProgram(notDefinite);
        return null;
    });

    /// <summary>The interpretation in which just these atoms are true.</summary>
    public HerbrandInterpretation InterpretationOf(params IEnumerable<Compound> atoms) => Named(Numbered(atoms));

    /// <summary>
    /// Every subset of the base. The binary digits of a subset's place in the sequence say which atoms are in it.
    /// </summary>
    /// <exception cref="InvalidOperationException">The base has more than 30 atoms.</exception>
    public IEnumerable<HerbrandInterpretation> Interpretations() => Base.Count <= MostAtomsToList
        ? Interpretation.All(Base.Count).Select(Named)
        : throw new InvalidOperationException($"A base of {Base.Count} atoms has too many subsets to list.");

    /// <summary>Whether each ground instance has a true literal.</summary>
    public bool IsModel(IEnumerable<Compound> interpretation) => ground.HasModel(Numbered(interpretation));

    /// <summary>The atoms that are true in every model; null if there is none. No model is listed for this.</summary>
    public HerbrandInterpretation? Consequences() => Entailment.Consequences(ground) is { } all ? Named(all) : null;

    /// <summary>T(I): the heads of the ground instances whose bodies lie in I.</summary>
    /// <exception cref="InputException">A clause has no head, or several.</exception>
    public HerbrandInterpretation T(IEnumerable<Compound> interpretation) =>
        Named(Definite.T(Numbered(interpretation)));

    /// <summary>∅, T(∅), T(T(∅)) and so on, up to the first that T leaves as it is.</summary>
    /// <exception cref="InputException">A clause has no head, or several.</exception>
    public IEnumerable<HerbrandInterpretation> Stages() => Definite.Stages().Select(Named);

    /// <summary>The last of the <see cref="Stages"/>.</summary>
    /// <exception cref="InputException">A clause has no head, or several.</exception>
    public HerbrandInterpretation LeastModel() => Stages().Last();

    /// <summary>
    /// A derivation by ground hyperresolution of all that it can derive: the instances used, each after those that give
    /// its body.
    /// </summary>
    /// <exception cref="InputException">A clause has no head, or several.</exception>
    public IReadOnlyList<Clause> Hyperresolve() => Hyperresolution.Saturate(Definite).ConvertAll(instance =>
        new Clause(Base[instance.Heads[0]], [.. instance.Body.Select(atom => Base[atom])]) { Span = instance.Span });

    private HerbrandInterpretation Named(Interpretation places) => new(this, places);

    private Interpretation Numbered(IEnumerable<Compound> atoms) =>
        atoms is HerbrandInterpretation known && known.Ground == this
            ? known.Places
            : Interpretation.Of(Base.Count, atoms.Select(atom => Places.TryGetValue(atom, out int place)
                ? place
                : throw new ArgumentException($"{atom} is not in the Herbrand base.", nameof(atoms))));
}
