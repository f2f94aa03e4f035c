using Kleene.Core;
using Kleene.Datalog.Functors;

namespace Kleene.Datalog;

/// <summary>
/// Numbers the elements of one evaluation. The domain comes first: the structure's elements, then the program's other
/// constants. Integers and names that operations yield follow; no variable ranges over those.
/// No name is looked at before a constant, an operation or an order comparison needs it.
/// </summary>
internal sealed class Universe
{
    /// <summary>Clingo's least element, which is the maximum of nothing.</summary>
    public const string Infimum = "#inf";

    /// <summary>Clingo's greatest element, which is the minimum of nothing.</summary>
    public const string Supremum = "#sup";

    // An integer is kept for good, so it costs enough steps for the default budget to end before memory does.
    private const int StepsPerInteger = 100;
    private const int StepsPerName = 300;
    private const int StepsPerCharacter = 20;

    private readonly Structure structure;
    private readonly Domain given;
    private readonly int coded;
    private readonly Budget budget;
    private readonly List<string> constants = [];
    private readonly Dictionary<string, int> elementOfName = [];
    private readonly List<long> computed = [];
    private readonly Dictionary<int, string> computedNames = [];
    private readonly HashSet<string> strings = [];
    private readonly HashSet<Term> failed = new(ReferenceEqualityComparer.Instance);
    private Dictionary<long, int>? elementOfInteger;
    private long?[]? integersOfUncoded;
    private TextFunctors? functors;

    public Universe(DatalogProgram program, Structure structure, Budget budget)
    {
        this.structure = structure;
        this.budget = budget;
        given = structure.Domain;
        coded = given.CodedCount;
        Dialect = program.Dialect;
        foreach (var term in program.Rules.SelectMany(rule => rule.Terms()))
        {
            AddConstantsOf(term);
        }

        DomainSize = given.Count + constants.Count;
    }

    public Dialect Dialect { get; }

    /// <summary>The domain is the elements below this number.</summary>
    public int DomainSize { get; }

    public int Count => DomainSize + computed.Count;

    /// <summary>
    /// The operations and summands that had no value at some point, if only in a case that was ruled out.
    /// </summary>
    public IReadOnlySet<Term> Failed => failed;

    // The structure's coded elements need no tables here: its domain knows which integers they are.
    private IEnumerable<int> Uncoded => Enumerable.Range(coded, DomainSize - coded);

    private long?[] IntegersOfUncoded => integersOfUncoded ??=
        [.. Uncoded.Select(element => Elements.AsInteger(NameOf(element)))];

    /// <summary>The facts of a predicate before any rule is applied.</summary>
    public Relation InitialFacts(RelationSymbol symbol) => symbol is (Structure.DomainPredicate, 1)
        ? Relation.Unary(Enumerable.Range(0, DomainSize))
        : structure.RelationOrEmpty(symbol.Name, symbol.Arity);

    /// <summary>The number of a constant of the program.</summary>
    public int ElementOf(Constant constant) => elementOfName[constant.Name];

    /// <summary>
    /// The number of a question's constant. An integer always has one, since a rule may yet compute it.
    /// </summary>
    public int? Find(Constant constant) =>
        elementOfName.TryGetValue(constant.Name, out int element) ? element
        : given.Find(constant.Name) ?? (Elements.AsInteger(constant.Name) is { } integer ? ElementOf(integer) : null);

    public int ElementOf(long integer)
    {
        if (given.FindCoded(integer) is { } known)
        {
            return known;
        }

        elementOfInteger ??= Uncoded
            .Where(element => IntegerOf(element) is not null)
            .ToDictionary(element => IntegerOf(element).GetValueOrDefault());
        if (!elementOfInteger.TryGetValue(integer, out int element))
        {
            budget.Spend(StepsPerInteger);
            elementOfInteger[integer] = element = Count;
            computed.Add(integer);
        }

        return element;
    }

    /// <summary>The element of a name that was computed.</summary>
    public int ElementOf(string name)
    {
        if (Find(new Constant(name)) is { } known)
        {
            return known;
        }

        budget.Spend(StepsPerName + ((long)StepsPerCharacter * name.Length));
        int element = elementOfName[name] = Count;
        computedNames[element] = name;
        computed.Add(0);
        return element;
    }

    public string NameOf(int element) =>
        element < given.Count ? given[element]
        : element < DomainSize ? constants[element - given.Count]
        : computedNames.GetValueOrDefault(element) ?? Elements.NameOf(computed[element - DomainSize]);

    /// <summary>The integer that an element is, if it is one.</summary>
    public long? IntegerOf(int element) =>
        element < coded ? given.IntegerOf(element)
        : element < DomainSize ? IntegersOfUncoded[element - coded]
        : computedNames.Count > 0 && computedNames.ContainsKey(element) ? null
        : computed[element - DomainSize];

    /// <summary>An operand is null if it is not an integer.</summary>
    public long? Apply(Operation operation, long? left, long? right) =>
        Noting(operation, left is { } a && right is { } b ? operation.Operator.Apply(a, b, Dialect) : null);

    /// <summary>The value of any operation on two elements. A range has no single one.</summary>
    public int? ElementOf(Operation operation, int left, int right)
    {
        if (operation.IsOnIntegers)
        {
            return Apply(operation, IntegerOf(left), IntegerOf(right)) is { } integer ? ElementOf(integer) : null;
        }

        functors ??= new TextFunctors(budget);
        return operation.IsRange ? null : Noting(operation, functors.Apply(operation, NameOf(left), NameOf(right)));
    }

    /// <summary>The values of a range, given those of its bounds and its step.</summary>
    public Progression ValuesOf(Operation range, Func<Term, long?> integerOf)
    {
        var values = Progression.Of(range, integerOf);
        Noting(range, values?.Count);
        return values ?? default;
    }

    /// <summary>Clingo passes over a summand that is no integer. Elsewhere it leaves the sum without a value.</summary>
    public long? AsSummand(long? integer) => integer ?? (Dialect == Dialect.Clingo ? 0 : null);

    /// <summary>The sum or the mean of some floats.</summary>
    public int? TotalOfFloats(Aggregator aggregator, IEnumerable<int?> elements) =>
        Floats.Total(aggregator, [.. elements.Select(one => one is { } known ? Floats.Parse(NameOf(known)) : null)])
            is { } total ? ElementOf(total) : null;

    /// <summary>The minimum or maximum of nothing.</summary>
    public int? ExtremeOfNothing(Aggregator aggregator) =>
        Dialect == Dialect.Clingo ? ElementOf(aggregator == Aggregator.Min ? Supremum : Infimum) : null;

    /// <summary>Only a whole sum has to fit the dialect, so the order of its summands does not matter.</summary>
    public long? Total(Term summand, Int128? sum) =>
        Noting(summand, sum is { } exact ? Arithmetic.Fit(exact, Dialect) : null);

    public bool Holds(Comparison comparison, int left, int right) => comparison.Comparator switch
    {
        Comparator.Equal => left == right,
        Comparator.NotEqual => left != right,
        var order => order.Accepts(comparison.AsText ? CompareNames(left, right) : Compare(left, right)),
    };

    /// <summary>Numbers by value, then other names by their characters; in clingo, strings after those.</summary>
    public int Compare(int left, int right) => (IntegerOf(left), IntegerOf(right)) switch
    {
        ({ } a, { } b) => a.CompareTo(b),
        _ when Dialect == Dialect.Souffle && (Floats.Parse(NameOf(left)), Floats.Parse(NameOf(right))) is ({ } a, { } b)
            => a.CompareTo(b),
        _ when Dialect == Dialect.Clingo => string.CompareOrdinal(PlaceInClingo(left), PlaceInClingo(right)),
        (not null, null) => -1,
        (null, not null) => 1,
        _ => CompareNames(left, right),
    };

    /// <summary>Every element so far. It is the structure's own domain if nothing was added.</summary>
    public Domain ToDomain() => Count == given.Count ? given : given.Extended(Count, NameOf);

    private int CompareNames(int left, int right) => string.CompareOrdinal(NameOf(left), NameOf(right));

    /// <summary>A text that sorts as an element that is no integer does in clingo, also against an integer.</summary>
    private string PlaceInClingo(int element) => NameOf(element) switch
    {
        Infimum => "0",
        _ when IntegerOf(element) is not null => "1",
        Supremum => "4",
        var name when strings.Contains(name) => "3" + (name is ['"', .. var inside, '"'] ? inside : name),
        var name => "2" + name,
    };

    private int? Noting(Term term, string? name) =>
        (int?)Noting(term, name is null ? null : (long?)ElementOf(name));

    private long? Noting(Term term, long? result)
    {
        if (result is null)
        {
            failed.Add(term);
        }

        return result;
    }

    private void AddConstantsOf(Term term)
    {
        if (term is Operation operation)
        {
            AddConstantsOf(operation.Left);
            AddConstantsOf(operation.Right);
        }
        else if (term is Constant { Name: var name } && !elementOfName.ContainsKey(name))
        {
            if (Dialect == Dialect.Clingo && term is Constant { IsQuoted: true })
            {
                strings.Add(name);
            }

            int? known = given.Find(name);
            elementOfName[name] = known ?? given.Count + constants.Count;
            if (known is null)
            {
                constants.Add(name);
            }
        }
    }
}
