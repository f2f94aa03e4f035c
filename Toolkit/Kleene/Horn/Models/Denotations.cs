using Kleene.Core;
using Kleene.Horn.Resolution;

namespace Kleene.Horn.Models;

/// <summary>What one semantics says of a ground atom. A bound that cut the search never gives <c>No</c>.</summary>
internal enum Finding
{
    Yes,
    No,
    NotWithinBound,
}

/// <summary>
/// One atom under D₁, D₂ and D₃, with the length of its shortest refutation and its first stage of T where they are
/// known. D₁ and D₃ are null for clauses that are not a program.
/// </summary>
internal sealed record Denotation(Compound Atom, Finding? Operational, Finding ModelTheoretic, Finding? Fixpoint)
{
    public int? Steps { get; init; }

    public int? Stage { get; init; }

    public bool IsDerived => Operational == Finding.Yes || ModelTheoretic == Finding.Yes || Fixpoint == Finding.Yes;
}

/// <summary>The three semantics of pure clauses on the Herbrand base to a depth, each found in its own way.</summary>
internal sealed class Denotations
{
    /// <summary>The largest base whose interpretations are listed one by one.</summary>
    public const int MostListed = 16;

    /// <summary>The goal statements that the fair search may visit for one atom.</summary>
    public const int MostStatements = 500;

    // Without a given depth, the greatest is taken that keeps to these.
    private const int UsualDepth = 3;
    private const int UsualAtoms = 2_000;
    private const int UsualInstances = 100_000;

    private readonly Budget budget;
    private readonly Question? question;

    /// <summary>The symbols of the question count as the program's, and only its instances get a row.</summary>
    public Denotations(HornProgram program, Structure data, Question? question, int? depth, Budget budget)
    {
        (this.question, this.budget) = (question, budget);
        var meter = new Meter(budget);
        var procedures = new Procedures(program, data);
        Clauses = ClauseForm.Of(procedures, question?.Goal ?? Clause.True, meter);
        var asked = question is null ? [] : ClauseForm.Of(question.AsClause, meter).SelectMany(clause => clause.Body);
        List<Compound> atoms = [.. Clauses.SelectMany(clause => clause.Atoms), .. asked];
        Herbrand = new Herbrand(atoms, meter);
        Undefined = [.. atoms.Where(atom => procedures.Find(atom.Functor) is null).DistinctBy(atom => atom.Symbol)];
        Operators = program.Operators;
        IsProgram = program.Clauses.All(clause => clause.IsDefinite);
        Depth =
            Herbrand.Functions.Count == 0
                ? 0
                : depth ?? Math.Max(DepthOf(question), Enumerable.Range(1, UsualDepth).LastOrDefault(IsModest));
        Ground = new GroundProgram(Clauses, Herbrand, Depth, meter);
        Models = Ground.Base.Count <= MostListed ? Ground.Models() : null;
        Implied = Models is null ? Entailment.Consequences(Ground)
            : Models.Count == 0 ? null
            : Interpretation.Intersection(Ground.Base.Count, Models);

        bool IsModest(int candidate) =>
            Herbrand.BaseSize(candidate) <= UsualAtoms
            && GroundProgram.SizeOf(Clauses, Herbrand, candidate) <= UsualInstances;
    }

    public Operators Operators { get; }

    public IReadOnlyList<LogicClause> Clauses { get; }

    /// <summary>A call of each predicate that has no clause, and so holds of nothing.</summary>
    public IReadOnlyList<Compound> Undefined { get; }

    public Herbrand Herbrand { get; }

    public int Depth { get; }

    public GroundProgram Ground { get; }

    /// <summary>Null if the base is too large to list them.</summary>
    public IReadOnlyList<Interpretation>? Models { get; }

    /// <summary>The intersection of all models; null if there is no model.</summary>
    public Interpretation? Implied { get; }

    public bool IsProgram { get; }

    /// <summary>Whether D₁ is found with tables, which settle every atom when there are no function symbols.</summary>
    public bool UsesTables => Herbrand.Functions.Count == 0;

    private HornProgram Declarations =>
        new([.. Clauses.Select(clause => Clause.Of(clause.Heads[0], clause.Body))]) { Dynamic = Herbrand.Predicates };

    public List<Denotation> Rows()
    {
        var meter = new Meter(budget);
        int?[] stages = new int?[Ground.Base.Count];
        foreach (var (number, stage) in IsProgram ? Ground.Stages().Index() : [])
        {
            stage.Atoms.ToList().ForEach(atom => stages[atom] ??= number);
        }

        var absent = Ground.IsExact ? Finding.No : Finding.NotWithinBound;
        var derive = !IsProgram ? null : UsesTables ? ByTables(meter) : ByFairSearch();
        return [.. Enumerable.Range(0, Ground.Base.Count).Where(IsAsked).Select(Row)];

        bool IsAsked(int place) =>
            question is null || Substitution.Unifier(question.Goal, Ground.Base[place], new Meter(budget)) is not null;

        Denotation Row(int place)
        {
            var operational = derive?.Invoke(Ground.Base[place]);
            var implied = Implied?.Contains(place) == false ? absent : Finding.Yes;
            var staged = stages[place] is null ? absent : Finding.Yes;
            return new Denotation(Ground.Base[place], operational?.Finding, implied, IsProgram ? staged : null)
            {
                Steps = operational?.Steps,
                Stage = stages[place],
            };
        }
    }

    private static int DepthOf(Question? question) => question?.Goal is Compound atom ? Herbrand.DepthOf(atom) : 0;

    private Func<Compound, (Finding Finding, int? Steps)> ByTables(Meter meter)
    {
        var program = Declarations;
        var derived = new HashSet<Term>(new StandardOrder(meter));
        foreach (var symbol in Herbrand.Predicates)
        {
            var all = Question.ForAll(symbol);
            var search =
                new HornSearch(program, Structure.Empty, all, HornSearch.Tabled, Strategy.Prolog, new Meter(budget));
            foreach (var (values, _, _) in search.Solutions)
            {
                var answer = (Compound)Compound.Of(symbol.Name, values.Arguments).Copy(meter);
                List<Variable> open = [.. answer.Variables(meter).Distinct()];
                var instances = Herbrand.Tuples(open.ConvertAll(_ => Herbrand.Universe(0)));
                derived.UnionWith(
                    instances.Select(tuple => answer.Replace(variable => tuple[open.IndexOf(variable)], meter)));
            }
        }

        return atom => (derived.Contains(atom) ? Finding.Yes : Finding.No, null);
    }

    private Func<Compound, (Finding Finding, int? Steps)> ByFairSearch()
    {
        var procedures = new Procedures(Declarations);
        return atom =>
        {
            var tree = new SldTree(procedures, new Meter(budget));
            var nodes = tree.Walk(new Question(atom), new Strategy(Order: SearchOrder.BreadthFirst));
            foreach (var (count, node) in nodes.Index())
            {
                if (node.IsRefutation || count == MostStatements)
                {
                    return node.IsRefutation ? (Finding.Yes, node.Depth) : (Finding.NotWithinBound, null);
                }
            }

            return (Finding.No, null);
        };
    }
}
