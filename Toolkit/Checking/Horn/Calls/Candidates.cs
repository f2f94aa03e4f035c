using CsCheck;
using Kleene.Checking.Horn.Types;
using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Calls;

/// <summary>
/// Proposes calls. They are the same in every run, and the solution then says which of them can be used.
/// </summary>
internal sealed class Candidates
{
    /// <summary>A recursion over so many items is deeper than anybody writes out.</summary>
    public const int DeepSize = 12;

    public const int LargestDrawn = 16;

    private const int Derivations = 130;
    private const int NumbersInARow = 130;
    private const int MostWithinBound = 200_000;
    private const int CallsPerDatabase = 4;

    private readonly Sort[] sorts;
    private readonly int? bound;
    private readonly Meter meter =
        new(new Budget(Limits.Default with { Steps = long.MaxValue / 2, MemoryMegabytes = 1 << 20 }));
    private readonly RandomTerms random;
    private readonly List<TestCall> derived = [];
    private readonly RandomDerivations derivations;
    private readonly Question question;

    public Candidates(CallSpecification specification, GoalTypes types, Caller solution, IEnumerable<Term[]> examples)
    {
        (sorts, bound) = (types.Arguments, specification.Bound);
        random = new RandomTerms(meter, new PCG(1, 1));
        derivations = new RandomDerivations(new Procedures(solution.Program), types, random);
        question = solution.Goal.Question;
        if (specification.Inputs.Count > 0)
        {
            var made = new Databases(types, specification.Inputs, random)
                .Make(derivations, question, specification.Setting);
            Data = [.. made.Select(one => one.Data)];
            derived.AddRange(
                made.Where(one => one.Values is not null).SelectMany(one => Ground(one.Values!, one.Data)));
            return;
        }

        derived.AddRange(examples.SelectMany(example => Ground(example, Database.None)));
        for (int count = 0; count < Derivations && sorts.Length > 0; count++)
        {
            random.Use();
            if (derivations.Derive(question, 1 + (count * LargestDrawn / Derivations)) is var (values, _))
            {
                derived.AddRange(Ground(values, Database.None));
            }
        }
    }

    /// <summary>The facts that calls are made on; none unless there are input relations.</summary>
    public IReadOnlyList<Database> Data { get; set; } = [];

    /// <summary>Ground calls from derivations of the solution, most of which are true.</summary>
    public IEnumerable<TestCall> Derived => derived.Where(call => Data.Count == 0 || Data.Contains(call.Data));

    /// <summary>The call with each item of its lists so many times, and with each whole list so many times.</summary>
    public static IEnumerable<TestCall> Stretched(TestCall call, int times)
    {
        return call.Size * times > TestCall.MostNodes / 2 ? [] :
        [
            With(items => items.SelectMany(item => Enumerable.Repeat(item, times))),
            With(items => Enumerable.Repeat(items, times).SelectMany(copy => copy)),
        ];

        TestCall With(Func<IEnumerable<Term>, IEnumerable<Term>> change) => new(
            call.Values.Select(value => value is Compound list && list.IsCell()
                ? change(Lists.Split(list, new Meter(new Budget(Limits.Default))).Items).Reverse()
                    .Aggregate<Term, Term>(Lists.Empty, (rest, item) => new Compound(Lists.Cell, item, rest))
                : value),
            call.Data);
    }

    /// <summary>Ground calls from the shortest derivations, and then from the deepest and the widest.</summary>
    public List<TestCall> Listed(int count) => Data.Count > 0 || sorts.Length == 0 ? [] :
    [
        .. derivations.Shortest(question, count).Concat(derivations.Extremes(question)).SelectMany(values =>
        {
            random.Use();
            return Ground(values, Database.None);
        }),
    ];

    /// <summary>
    /// Every call that drops or doubles an item of a list, or has another named constant in one place.
    /// </summary>
    public IEnumerable<TestCall> Neighbours(TestCall call) =>
        from place in Enumerable.Range(0, sorts.Length)
        from part in sorts[place].Parts(call.Values[place]!).Index()
        from other in part.Item.Term is Compound cell && cell.IsCell()
            ? [cell[1], new Compound(Lists.Cell, cell[0], cell)]
            : part.Item.Term.IsLeaf() ? part.Item.Sort.Constants.Take(3) : []
        select With(call, place, part.Index, other);

    /// <summary>The call, with any variables given values; none if it is too large.</summary>
    public TestCall[] Ground(Term[] values, Database data) =>
        !Compound.Of("call", values).Subterms(meter).Skip(TestCall.MostNodes).Any()
        && random.Filled(sorts, values, size: 2) is var filled
        && filled.All(value => value.IsGround)
            ? [new TestCall(filled, data)]
            : [];

    /// <summary>All calls of a mode up to some size, about so many.</summary>
    public IEnumerable<TestCall> Small(Mode mode, int count)
    {
        if (Data.Count > 0)
        {
            return Data.Take(count).SelectMany(data => On(data, mode));
        }

        Sort[] given = mode.Given(sorts);
        bool hasNumbers = Sort.Reachable(given).Any(sort => sort.HasNaturals) && !given.All(sort => sort.IsNumber);
        var tuples = UpTo(given, hasNumbers ? count / 2 : count, hasFewNumbers: false)
            .Concat(hasNumbers ? UpTo(given, 2 * count / 3, hasFewNumbers: true) : []);
        return tuples.Select(tuple => new TestCall(mode.Spread(tuple), Database.None));
    }

    public IEnumerable<TestCall> WithinBound(Mode mode) => bound is not { } size || Data.Count > 0
        ? []
        : new GroundTerms(meter).Levels(mode.Given(sorts), Math.Min(size, GroundTerms.MostSize), MostWithinBound)
            .SelectMany(level => level, (_, tuple) => new TestCall(mode.Spread(tuple), Database.None));

    /// <summary>Large calls whose leaves are all alike or rising, which even a blind search answers at once.</summary>
    public IEnumerable<TestCall> Plain(Mode mode, int size = DeepSize) => Data.Count > 0
        ? []
        : new[] { Leaves.Alike, Leaves.Rising, Leaves.Falling }.Select(leaves =>
            new TestCall(mode.Spread(random.Tuple(mode.Given(sorts), size, leaves)), Database.None));

    /// <summary>Calls at random, of growing size. Most have a middling one.</summary>
    public IEnumerable<TestCall> Drawn(Mode mode, int count)
    {
        Sort[] given = mode.Given(sorts);
        if (Data.Count > 0 || given.Length == 0)
        {
            return Data.SelectMany(data => On(data, mode));
        }

        var tuples = Enumerable.Range(0, count).Select(sample => (double)sample / count)
            .Select(share => random.Tuple(given, 2 + (int)((6 * share) + ((LargestDrawn - 7) * Math.Pow(share, 6)))));
        var numbers = given.All(sort => sort.IsNumber) ? LargerNumbers(given) : [];
        return tuples.Concat(numbers).Select(tuple => new TestCall(mode.Spread(tuple), Database.None));
    }

    /// <summary>A ground call with one value changed slightly, or replaced by another of its values.</summary>
    public TestCall NearMiss(TestCall call, Mode mode)
    {
        Term[] values = [.. call.Values!];
        int place = mode.IsGround || random.Below(4) == 0 ? random.Below(values.Length) : mode.Signs.LastIndexOf('-');
        values[place] = random.Below(6) == 0 ? random.OneOf(values) : random.Changed(sorts[place], values[place]);
        return new TestCall(values, call.Data);
    }

    /// <summary>The call with most numbers of some types made negative.</summary>
    public TestCall Negated(TestCall call, Func<Sort, bool, bool> isChosen) => new(
        call.Values.Zip(sorts, (value, sort) => value is null ? null : sort.Rewrite(value, (part, inner) =>
            part is Integer number && inner.HasNaturals && isChosen(inner, part == value) && random.Below(4) > 0
                ? new Integer(-number.Value)
                : null)),
        call.Data);

    /// <summary>The call with one part replaced by an atom that no type has.</summary>
    public TestCall Spoilt(TestCall call)
    {
        Term[] values = [.. call.Values!];
        int place = random.Below(values.Length);
        int part = random.Below(sorts[place].Parts(values[place]).Count);
        values[place] = sorts[place].Rewrite(
            values[place], (_, sort) => part-- == 0 && !sort.IsStated ? Compound.Of("other") : null);
        return new TestCall(values, call.Data);
    }

    private TestCall With(TestCall call, int place, int part, Term other) => new(
        call.Values.Select((value, at) =>
            at == place ? sorts[at].Rewrite(value!, (_, _) => part-- == 0 ? other : null) : value),
        call.Data);

    /// <summary>Whole sizes while they keep to the count, and then an even spread of the next.</summary>
    private List<Term[]> UpTo(Sort[] given, int count, bool hasFewNumbers)
    {
        List<Term[]> tuples = [];
        foreach (var level in new GroundTerms(meter, hasFewNumbers).Levels(given, DeepSize))
        {
            // A program about named things, such as a family, has all its calls at size 0.
            int room = tuples.Count == 0 ? 4 * count : count - tuples.Count;
            List<Term[]> all = [.. level.Take(8 * room)];
            tuples.AddRange(all.Count <= room ? all : all.Where(_ => random.Below(all.Count) < room));
            if (all.Count >= room || tuples.Count >= count)
            {
                break;
            }
        }

        return tuples;
    }

    /// <summary>
    /// Arithmetic has its special cases far out: a square of a prime, a power, a multiple of a constant.
    /// </summary>
    private IEnumerable<Term[]> LargerNumbers(Sort[] given)
    {
        var row = Enumerable.Range(0, given.Length == 1 ? NumbersInARow : 0)
            .Select(Term[] (number) => [new Integer(number)]);
        var huge = Enumerable.Range(5, 8).Select(digits => Array.ConvertAll(
            given, Term (_) =>
                new Integer(((long)Math.Pow(10, digits) * (1 + random.Below(9))) + random.Below(100_000))));
        var multiples =
            from constant in given is [var only] ? only.Representative.Constants.OfType<Integer>() : []
            from factor in Enumerable.Range(1, 5)
            select (Term[])[new Integer(constant.Value * factor)];
        return row.Concat(multiples).Concat(huge).Concat(
            Enumerable.Range(0, NumbersInARow).Select(count => Array.ConvertAll(given, sort => Number(sort, count))));

        Term Number(Sort sort, int count) =>
            sort.Representative.Constants.OfType<Integer>().ToList() is [_, ..] named && count % 3 == 0
            ? new Integer(random.OneOf(named).Value * random.Below(21))
            : new Integer(random.Below(given.Length > 1 && count % 4 > 0 ? 25 : 10 + (count * count / 8)));
    }

    private IEnumerable<TestCall> On(Database data, Mode mode)
    {
        List<Term> elements = [.. data.Facts.SelectMany(fact => fact.Arguments).DistinctBy(Databases.NameOf)];
        Sort[] given = mode.Given(sorts);
        var fitting = Array.ConvertAll(given, sort => elements.FindAll(sort.Contains));

        // A small database is asked about each element in turn, and a large one also about its first and last.
        for (int count = 0; count < (given.Length == 0 ? 1 : CallsPerDatabase + 1); count++)
        {
            random.Use();
            yield return new TestCall(mode.Spread([.. given.Select((sort, at) => ValueOf(sort, at, count))]), data);
        }

        Term ValueOf(Sort sort, int at, int count) => fitting[at] switch
        {
            var some when some.Count == 0
                || ((sort.IsNumber || sort.Representative.Constants.Count > 0) && count % 2 == 1) =>
                random.Draw(sort, random.Below(4)),
            var some when given.Length == 1 && some.Count <= CallsPerDatabase + 1 => some[count % some.Count],
            var some when count < 2 => some[(count + at) % 2 == 0 ? 0 : ^1],
            var some => random.OneOf(some),
        };
    }
}
