using System.Globalization;
using Kleene.Core;
using Kleene.Datalog.Functors;
using Alternatives = System.Collections.Generic.List<System.Collections.Generic.List<Kleene.Datalog.Literal>>;

namespace Kleene.Datalog.Souffle;

/// <summary>
/// Reads Soufflé's rules. An aggregate may stand wherever a term may; it becomes a literal of its own, and leaves
/// a variable in its place.
/// </summary>
internal abstract class SouffleRuleParser(Func<Token> nextToken, string text, DiagnosticBag diagnostics, Limits limits)
    : RuleParser(nextToken, diagnostics, limits)
{
    private const int DeepestAggregate = 16;

    private readonly string resultStem = UnusedStem(text);
    private List<Aggregate> lifted = [];
    private bool hasRange;
    private int resultCount;
    private int aggregateDepth;

    protected override Dialect Dialect => Dialect.Souffle;

    protected bool AtDirective => Current.Is(".") && SouffleTokens.IsDirective(Current, Peek(), Peek(2));

    /// <summary>One rule for each head and each alternative of the body.</summary>
    protected List<Rule> ParseClause()
    {
        var first = Current;
        resultCount = aggregateDepth = 0;
        hasRange = false;
        var heads = ParseList(() => Lifting(ParseAtom));
        if (Current.Is("<="))
        {
            Diagnostics.Unsupported(Current.Span, "subsumption", "Derive the best tuples with min, max or a negation.");
            throw GiveUp();
        }

        bool hasBody = Accept(":-");
        var alternatives = hasBody ? ParseBody() : [[]];
        if (AtDirective || !Accept("."))
        {
            Diagnostics.UnfinishedClause(Previous, Current, hasBody);
            throw GiveUp();
        }

        CountCopies((heads.Count - 1) * alternatives.Sum(body => body.Count + 1L));
        return
        [
            .. from head in heads
               from body in alternatives
               let rule = new Rule(head.Part, [.. body, .. head.Aggregates]) { Span = From(first) }
               select AggregateScopes.Resolve(hasRange ? new RangeLifting(NewVariable).Apply(rule) : rule),
        ];
    }

    protected Atom ParseAtom()
    {
        var name = Expect(TokenKind.Name, "a relation", "Write an atom here, such as edge(x,y).");
        return new Atom(Declaration.PredicateFor(name.Text), ParseArguments()) { Span = From(name) };
    }

    protected override Alternatives ParseLiteral(bool negated)
    {
        if (Accept("!"))
        {
            return Nested(() => ParseLiteral(!negated));
        }

        if (Current.Is("true") || Current.Is("false"))
        {
            return ParseTruthValue(negated);
        }

        if (Current.Is("(") && !IsTermInParentheses(opener: 0))
        {
            return ParseGroup(negated);
        }

        if ((Current.Is("contains") || Current.Is("match")) && Peek().Is("("))
        {
            var (test, inside) = Lifting(ParseFunctor);
            var sign = negated ? Comparator.NotEqual : Comparator.Equal;
            return [[.. inside, new Comparison(sign, test, new Constant("1")) { Span = test.Span }]];
        }

        if (Current.Kind == TokenKind.Name && Peek().Is("(") && !SouffleFunctors.BeginsTerm(Current))
        {
            var (atom, inside) = Lifting(ParseAtom);
            return [[.. inside, negated ? new Negation(atom) { Span = atom.Span } : atom]];
        }

        var (comparison, aggregates) = Lifting(() => ParseComparison(negated));
        if (comparison is (Comparator.Equal, Wildcard ignored, _) && aggregates.Count > 0)
        {
            comparison = comparison with { Left = NewVariable(ignored.Span) };
        }

        return [AsAssignment(comparison, aggregates) ?? [.. aggregates, comparison]];
    }

    protected override Term ParseOperand()
    {
        var token = Current;
        if (Notation.AggregatorOf(Current) is { } aggregator)
        {
            return aggregator is Aggregator.Min or Aggregator.Max && HasSeveralArguments()
                ? ParseAssociativeCall()
                : Nested(() => ParseAggregate(aggregator));
        }

        if (SouffleFunctors.BeginsTerm(token) && Peek().Is("("))
        {
            return token.Is("cat") ? ParseAssociativeCall() : ParseFunctor();
        }

        if (token.Kind == TokenKind.Name && Peek().Is("("))
        {
            Diagnostics.CompoundTerm(token.Span, "function terms");
            throw GiveUp();
        }

        return token.Kind switch
        {
            TokenKind.Number => ParseNumber(token),
            TokenKind.DoubleQuoted => new Constant(token.Text) { IsQuoted = true, Span = Advance().Span },
            TokenKind.Name when token.Is("_") => new Wildcard { Span = Advance().Span },
            TokenKind.Name => new Variable(token.Text) { Span = Advance().Span },
            _ => throw Unexpected("a variable or a constant", "Write a term such as x, \"alice\" or 42."),
        };
    }

    protected override Constant ParseNumber(Token first)
    {
        string written = ReadNumeral();
        if (written.Contains('.') && Floats.Parse(written) is { } fraction)
        {
            string name = Floats.NameOf(first.Is("-") ? -fraction : fraction)!;
            return new Constant(name) { IsFloat = true, Span = From(first) };
        }

        if (written.EndsWith('u'))
        {
            TypeTable.RefuseUnsigned(From(first), Diagnostics);
            throw GiveUp();
        }

        var (digits, style) = written switch
        {
            ['0', 'x', .. var rest] => (rest, NumberStyles.AllowHexSpecifier),
            ['0', 'b', .. var rest] => (rest, NumberStyles.AllowBinarySpecifier),
            _ => (written, NumberStyles.None),
        };
        bool isNumeral = uint.TryParse(digits, style, CultureInfo.InvariantCulture, out uint magnitude);
        long value = first.Is("-") ? -magnitude : magnitude;
        if (!isNumeral || value is < int.MinValue or > int.MaxValue)
        {
            Diagnostics.NotANumber(From(first));
        }

        return new Constant(Elements.NameOf(value)) { Span = From(first) };
    }

    private static string UnusedStem(string text)
    {
        var stems = new FreshNames([]);
        string stem;
        do
        {
            stem = stems.Next("result") + "_";
        }
        while (text.Contains(stem));
        return stem;
    }

    /// <summary>In <c>n = count : { … }</c> the aggregate needs no variable but n.</summary>
    private static List<Literal>? AsAssignment(Comparison comparison, List<Aggregate> aggregates) =>
        comparison is (Comparator.Equal, Variable left, var right)
        && aggregates is [var only]
        && only.Result == right
        && !only.Terms().SelectMany(term => term.Variables()).Contains(left)
            ? [only with { Result = left, Span = comparison.Span }]
            : null;

    private Variable NewVariable(SourceSpan span) => new($"{resultStem}{++resultCount}") { Span = span };

    private Operation ParseFunctor()
    {
        var name = Advance();
        var arguments = Nested(ParseArguments);
        hasRange |= name.Is("range");
        return SouffleFunctors.Call(name.Text, arguments, From(name), Diagnostics) ?? throw GiveUp();
    }

    /// <summary>Parses something, and collects the aggregates that were lifted out of its terms.</summary>
    private (T Part, List<Aggregate> Aggregates) Lifting<T>(Func<T> parse)
    {
        var outer = lifted;
        var inner = lifted = [];
        var part = parse();
        lifted = outer;
        return (part, inner);
    }

    /// <summary>Tells the function <c>min(x,y)</c> from the aggregate <c>min (x + y) : …</c></summary>
    private bool HasSeveralArguments() =>
        Peek().Is("(") && Enclosed(opener: 1).Any(entry => entry.Depth == 1 && entry.Token.Is(","));

    private Variable ParseAggregate(Aggregator aggregator)
    {
        var first = Advance();
        if (++aggregateDepth > DeepestAggregate)
        {
            Diagnostics.AggregatesTooDeep(first.Span, DeepestAggregate);
            throw GiveUp();
        }

        var (value, inValue) = Lifting(() => aggregator == Aggregator.Count ? null : ParseTerm());
        Expect(":", $"Write count : {{ p(_) }} or sum x : {{ p(x) }}. No variable may be named '{first.Text}'.");
        var body = ParseAggregateBody();
        aggregateDepth--;

        var result = NewVariable(From(first));
        lifted.Add(new Aggregate(result, aggregator, value, [], [.. body, .. inValue]) { Span = From(first) });
        return result;
    }

    private List<Literal> ParseAggregateBody()
    {
        var first = Current;
        if (!Accept("{"))
        {
            var (atom, inside) = Lifting(ParseAtom);
            return [.. inside, atom];
        }

        var alternatives = ParseBody();
        Expect("}", "Put ',' between the conditions of an aggregate, and '}' after the last.");
        if (alternatives is not [var body])
        {
            Diagnostics.AlternativesInAggregate(From(first));
            throw GiveUp();
        }

        return body;
    }
}
