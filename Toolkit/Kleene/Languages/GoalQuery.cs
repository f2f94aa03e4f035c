using Kleene.Core;
using Kleene.Horn;
using Kleene.Horn.Clauses;
using Kleene.Horn.Models;
using Kleene.Horn.Resolution;

namespace Kleene.Languages;

/// <summary>A goal on terms. Its answers come one by one, may repeat, and need not end.</summary>
public abstract class GoalQuery : Query
{
    private protected GoalQuery()
    {
    }

    internal abstract Horn.HornProgram Program { get; }

    internal abstract Question Question { get; }

    /// <summary>The same program, asked something else. A conjunction is a term with the name <c>,</c>.</summary>
    /// <exception cref="InputException">The term is no goal, as a number is none.</exception>
    public GoalQuery WithGoal(Horn.Clauses.Term goal) => InputException.Require(diagnostics =>
    {
        var asked = ToStored.Term(goal);
        HornParser.CheckGoals(asked, goal.Span, diagnostics);
        return diagnostics.HasErrors ? null : new HornQuery(Language, Program, new Question(asked));
    });

    /// <summary>
    /// The answers, each found when it is asked for. They come in Prolog's order, unless the engine is <c>tabled</c> or
    /// <c>fixpoint</c>. The facts of a structure are further clauses.
    /// </summary>
    /// <exception cref="InputException">The engine does not apply, or the search meets a faulty goal.</exception>
    /// <exception cref="LimitReachedException">A limit came before the next answer.</exception>
    public IEnumerable<ComputedAnswer> Answers(
        Structure? data = null, string engine = AutoEngine, Budget? budget = null)
    {
        Require(bag => HasEngine(engine, bag) && IsRunnable(bag) && (engine != HornSearch.Fixpoint || IsPure(bag)));
        return Lazily(budget, meter =>
            new HornSearch(Program, data ?? Structure.Empty, Question, engine, Strategy.Prolog, meter).Solutions
                .Select(solution => ComputedAnswer.Of(Question, solution)));
    }

    /// <summary>
    /// The derivation of each node of the SLD tree, as a search comes to it. The tree may be infinite.
    /// </summary>
    /// <exception cref="InputException">The text is no program, or the search meets a faulty goal.</exception>
    /// <exception cref="LimitReachedException">A limit came before the next node.</exception>
    public IEnumerable<SldDerivation> Derivations(
        Strategy? strategy = null, Structure? data = null, Budget? budget = null)
    {
        Require(IsRunnable);
        return Lazily(budget, meter => new SldTree(new Procedures(Program, data), meter)
            .Walk(Question, strategy ?? Strategy.Prolog)
            .Select(node => new SldDerivation(Question, node)));
    }

    /// <summary>
    /// What is new in T(∅), T(T(∅)) and so on, until nothing is. An atom with variables stands for all its ground
    /// instances, so no depth has to be chosen. Its variables are named as in a <see cref="ComputedAnswer"/>.
    /// </summary>
    /// <exception cref="InputException">The text is not a pure program.</exception>
    /// <exception cref="LimitReachedException">A limit came before the next stage.</exception>
    public IEnumerable<ValueList<Horn.Clauses.Compound>> OpenStages(Structure? data = null, Budget? budget = null)
    {
        Require(diagnostics => IsRunnable(diagnostics) && IsPure(diagnostics));
        return Lazily(budget, meter =>
            from news in Horn.Models.OpenStages.Of(
                ClauseForm.Of(new Procedures(Program, data), Question.Goal, meter), meter)
            select (ValueList<Horn.Clauses.Compound>)[.. news.Select(atom => FromStored.Canonical().Atom(atom))]);
    }

    /// <summary>
    /// The Herbrand base with terms of at most some depth, on which T and the models are found. The symbols of the goal
    /// count as the program's.
    /// </summary>
    /// <exception cref="InputException">The text is not pure.</exception>
    /// <exception cref="LimitReachedException">There are too many ground atoms or instances.</exception>
    public GroundInstances Ground(int depth = 0, Structure? data = null, Budget? budget = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(depth);
        Require(IsPure);
        return DeepStack.Run(() =>
            new GroundInstances(new Procedures(Program, data), Question, depth, budget ?? new()));
    }

    /// <summary>Reports a text that has no operational meaning.</summary>
    internal abstract bool IsRunnable(DiagnosticBag diagnostics);

    /// <summary>Reports the first goal of the text or the question that is more than logic.</summary>
    internal abstract bool IsPure(DiagnosticBag diagnostics);

    /// <summary>
    /// Searches for answers, and keeps those it found whatever ends it. A goal that cannot be carried out is reported
    /// as an error beside them. Null if the search cannot begin.
    /// </summary>
    internal abstract Listing? List(
        Structure data,
        string engine,
        Strategy strategy,
        ListingRequest request,
        Budget budget,
        DiagnosticBag diagnostics);

    /// <summary>The predicates without clauses or a declaration that the goal may come to call.</summary>
    internal abstract IEnumerable<RelationSymbol> Called();

    /// <summary>The relation that the goal has in the least model; null unless the text is Datalog too.</summary>
    internal abstract Query? InLeastModel(Budget budget);

    /// <summary>Each enumeration is a search of its own, whose every step is taken on the deep stack.</summary>
    private static IEnumerable<T> Lazily<T>(Budget? budget, Func<Meter, IEnumerable<T>> search)
    {
        var meter = new Meter(budget ?? new());
        using var items = Guarded(() => search(meter).GetEnumerator());
        while (Guarded(items.MoveNext))
        {
            yield return items.Current;
        }
    }

    private static T Guarded<T>(Func<T> work)
    {
        try
        {
            return DeepStack.Run(work);
        }
        catch (GoalException fault)
        {
            throw new InputException([fault.ToDiagnostic()]);
        }
    }

    private void Require(Func<DiagnosticBag, bool> condition) =>
        DeepStack.Run(() => InputException.Require(diagnostics => condition(diagnostics) ? this : null));
}
