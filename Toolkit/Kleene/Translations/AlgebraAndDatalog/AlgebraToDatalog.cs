using Kleene.Algebra;
using Kleene.Core;
using Kleene.Datalog;
using Kleene.Translations.DatalogAndLogic;
using Comparator = Kleene.Datalog.Comparator;
using Comparison = Kleene.Datalog.Comparison;
using Constant = Kleene.Datalog.Constant;
using Term = Kleene.Datalog.Term;

namespace Kleene.Translations.AlgebraAndDatalog;

/// <summary>
/// An expression as safe, stratified rules, which recurse only for a closure. Selections, projections and joins add to
/// one body, so that an engine chooses the order of the joins. The other operators need predicates of their own.
/// </summary>
internal sealed class AlgebraToDatalog
{
    private const int StepsPerTerm = 20;

    private readonly List<Rule> rules = [];
    private readonly Dictionary<Plan, string> predicates = new(ReferenceEqualityComparer.Instance);
    private readonly FreshNames names;
    private readonly Budget budget;
    private int variableCount;

    private AlgebraToDatalog(Schema schema, Budget budget)
    {
        names = new FreshNames(schema.Relations.Select(relation => relation.Name).Append(Structure.DomainPredicate));
        this.budget = budget;
    }

    /// <summary>The rules, and the atom that asks for the result. Its variables are named after the columns.</summary>
    public static (DatalogProgram Program, Atom Question) Translate(Schema schema, Plan plan, Budget budget)
    {
        var writer = new AlgebraToDatalog(schema, budget);
        string goal = writer.names.Next(DatalogProgram.Goal);
        writer.Add(goal, writer.Alternatives(plan));
        var question = Readable(new Rule(new Atom(goal, writer.VariablesFor(plan.Heading)), [])).Head;
        var said = goal == DatalogProgram.Goal ? null : question;
        return (new DatalogProgram([.. writer.rules]) { Question = said }, question);
    }

    /// <summary>Each variable is called after its column, and one that is used once becomes a wildcard.</summary>
    private static Rule Readable(Rule rule)
    {
        var uses = rule.Terms().OfType<Variable>().CountBy(Term (variable) => variable).ToDictionary();
        var fresh = new FreshNames([]);
        var spelt = uses.Keys.Cast<Variable>().ToDictionary(Term (variable) => variable, Term (variable) =>
            uses[variable] == 1 && !rule.Head.Arguments.Contains(variable)
                ? new Wildcard()
                : new Variable(fresh.Next(variable.Name[..variable.Name.LastIndexOf('#')])));
        var (head, body) =
            new Body(rule.Head.Arguments, rule.Body).Replace(term => spelt.GetValueOrDefault(term, term));
        return new Rule(rule.Head with { Arguments = head }, body);
    }

    private static Body Beside(Body left, Body right) =>
        new([.. left.Columns, .. right.Columns], [.. left.Literals, .. right.Literals]);

    private static Body Keeping(IEnumerable<int> places, Body body) =>
        body with { Columns = [.. places.Select(place => body.Columns[place])] };

    private static Body Without(Body body, string predicate, IEnumerable<Term> arguments) =>
        body with { Literals = [.. body.Literals, new Negation(new Atom(predicate, [.. arguments]))] };

    private ValueList<Term> VariablesFor(IEnumerable<Algebra.Column> columns) =>
    [
        .. columns.Select(column => Names.Capitalized(column.Name.Replace('-', '_'), otherwise: "X"))
            .Select(word => new Variable($"{word}#{++variableCount}")),
    ];

    private Body Use(string predicate, IEnumerable<Algebra.Column> columns)
    {
        var variables = VariablesFor(columns);
        return new Body(variables, [new Atom(predicate, variables)]);
    }

    private void Add(string predicate, IEnumerable<Body> alternatives)
    {
        foreach (var (head, body) in alternatives.ToList())
        {
            var rule = new Rule(new Atom(predicate, head), body);
            budget.Spend((long)StepsPerTerm * rule.Size);
            rules.Add(Readable(rule));
        }
    }

    /// <summary>A predicate that holds of some rows. If they are those of one atom as it stands, that serves.</summary>
    private string Define(string stem, List<Body> alternatives)
    {
        if (alternatives is [(var columns, [Atom only])] && only.Arguments.Equals(columns) && only.AsksForAll())
        {
            return only.Predicate;
        }

        string predicate = names.Next(stem);
        Add(predicate, alternatives);
        return predicate;
    }

    private Body Single(string stem, List<Body> alternatives, IEnumerable<Algebra.Column> columns) =>
        alternatives is [var only] ? only : Use(Define(stem, alternatives), columns);

    private Body BodyOf(Plan plan) => Single("either", Alternatives(plan), plan.Heading);

    /// <summary>A projection of a join removes repeats, which is best done before the next join.</summary>
    private Body OperandOf(Plan plan) => BodyOf(plan) is var body
        && body.Literals.OfType<Atom>().Skip(1).Any()
        && body.Literals.SelectMany(literal => literal.FreeVariables()).Except(body.Columns).Any()
            ? Use(Define("part", [body]), plan.Heading)
            : body;

    /// <summary>The bodies whose rows together are those of a plan. There is at least one.</summary>
    private List<Body> Alternatives(Plan plan) => plan switch
    {
        Scan(var heading, var relation) => [Use(relation.Name, heading)],
        Listed(var heading, []) => [Nothing(heading.Count)],
        Listed(_, var rows) => [.. rows.Select(row => new Body([.. row.Select(name => new Constant(name))], []))],
        Named named => [Use(PredicateOf(named), named.Heading)],
        Filter(var heading, var test, var operand) => Passing(test, true, BodyOf(operand), heading),
        Pick(_, var places, var operand) => Alternatives(operand).ConvertAll(body => Keeping(places, body)),
        Pairs(var heading, var test, var left, var right) =>
            Passing(test, true, Beside(OperandOf(left), OperandOf(right)), heading),
        Matching matching => Matches(matching),
        Either(_, var left, var right) => [.. Alternatives(left), .. Alternatives(right)],
        Quotient quotient => [Divide(quotient)],
        _ => [Close((Chains)plan)],
    };

    /// <summary>A predicate without rules would be an input, so an empty relation has one that never applies.</summary>
    private static Body Nothing(int width)
    {
        var zero = new Constant("0");
        return new Body([.. Enumerable.Repeat(zero, width)], [new Comparison(Comparator.NotEqual, zero, zero)]);
    }

    private string PredicateOf(Named named) => predicates.TryGetValue(named, out string? known)
        ? known
        : predicates[named] =
            Define(named.Name is "" ? "part" : Algebra.Notation.InData(named.Name), Alternatives(named.Operand));

    /// <summary>The rows of a body for which a test has a truth value.</summary>
    private List<Body> Passing(Condition? test, bool value, Body body, IEnumerable<Algebra.Column> columns)
    {
        budget.Spend((long)StepsPerTerm * (body.Columns.Count + body.Literals.Count));
        switch (test)
        {
            case null:
                return [body];
            case Not(var operand):
                return Passing(operand, !value, body, columns);
            case Algebra.Comparison(var sign, var left, var right):
                var comparator = Enum.Parse<Comparator>($"{sign}");
                return [body.Where(value ? comparator : comparator.Opposite(), TermFor(left), TermFor(right))];
            case var _ when test is And == value:
                // What needs no predicate of its own comes first, and so is in every rule for the rest.
                var parts = test.Children().OrderBy(part => part.Subtrees().Any(inner => inner is Or or Not)).ToList();
                return Passing(
                    parts[1], value, Single("either", Passing(parts[0], value, body, columns), columns), columns);
            default:
                return [.. test.Children().SelectMany(part => Passing(part, value, body, columns))];
        }

        Term TermFor(Algebra.Term term) =>
            term is Place(var index) ? body.Columns[index] : new Constant(((Algebra.Constant)term).Name);
    }

    private List<Body> Matches(Matching matching)
    {
        var (test, isWanted, left, right) = matching;
        int width = left.Heading.Count;
        var both = left.Heading.Beside(right.Heading);
        var kept = BodyOf(left);
        if (isWanted)
        {
            return Passing(test, true, Beside(kept, OperandOf(right)), both)
                .ConvertAll(body => Keeping(Enumerable.Range(0, width), body));
        }

        var equations = (test?.Conjuncts() ?? []).Select(part =>
            part is Algebra.Comparison(Algebra.Comparator.Equal, Place(var one), Place(var other))
                ? (Left: Math.Min(one, other), Right: Math.Max(one, other) - width)
                : (Left: width, Right: -1)).ToList();
        if (equations.TrueForAll(pair => pair.Left < width && pair.Right >= 0))
        {
            var excluded = Alternatives(right).ConvertAll(body => Keeping(equations.Select(pair => pair.Right), body));
            return [Without(kept, Define("excluded", excluded), equations.Select(pair => kept.Columns[pair.Left]))];
        }

        string candidate = Define("candidate", [kept]);
        int[] tested =
            [.. test!.Terms().OfType<Place>().Select(place => place.Index).Where(at => at < width).Distinct()];
        var matched = Passing(test, true, Beside(Use(candidate, left.Heading), OperandOf(right)), both);
        string hasMatch = Define("matched", matched.ConvertAll(body => Keeping(tested, body)));
        var rest = Use(candidate, left.Heading);
        return [Without(rest, hasMatch, tested.Select(place => rest.Columns[place]))];
    }

    /// <summary>A candidate stays unless some row of the divisor is lacking with it.</summary>
    private Body Divide(Quotient quotient)
    {
        var (heading, left, right) = quotient;
        var start = Enumerable.Range(0, heading.Count);
        string dividend = Define("dividend", Alternatives(left));
        string candidate = Define("candidate", [Keeping(start, Use(dividend, left.Heading))]);
        var wanted = Beside(Use(candidate, heading), Use(Define("divisor", Alternatives(right)), right.Heading));
        string lacks = Define("lacks", [Keeping(start, Without(wanted, dividend, wanted.Columns))]);
        var rest = Use(candidate, heading);
        return Without(rest, lacks, rest.Columns);
    }

    private Body Close(Chains chains)
    {
        string step = Define("step", Alternatives(chains.Operand));
        string chain = names.Next("chain");
        var longer = Beside(Use(chain, chains.Heading), Use(step, chains.Heading));
        longer = longer.Where(Comparator.Equal, longer.Columns[1], longer.Columns[2]);
        Add(chain, [Use(step, chains.Heading), Keeping([0, 3], longer)]);
        return Use(chain, chains.Heading);
    }

    /// <summary>The rows that some terms make, for all the ways to satisfy some literals.</summary>
    private sealed record Body(ValueList<Term> Columns, ValueList<Literal> Literals)
    {
        /// <summary>An equation with a variable puts its other side in the place of that variable.</summary>
        public Body Where(Comparator sign, Term left, Term right) => (sign, left, right) switch
        {
            (Comparator.Equal, _, Variable) => Replace(term => term == right ? left : term),
            (Comparator.Equal, Variable, _) => Replace(term => term == left ? right : term),
            _ => this with { Literals = [.. Literals, new Comparison(sign, left, right)] },
        };

        public Body Replace(Func<Term, Term> replace) => new(
            [.. Columns.Select(replace)],
            [
                .. Literals.Select(literal => literal is Comparison(_, var left, var right) test
                    ? test with { Left = replace(left), Right = replace(right) }
                    : literal.RewriteAtoms(atom => atom.RewriteArguments(replace))),
            ]);
    }
}
