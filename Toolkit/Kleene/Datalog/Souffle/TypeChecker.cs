using Kleene.Core;
using Kleene.Datalog.Functors;

namespace Kleene.Datalog.Souffle;

/// <summary>
/// Checks one rule against the declarations, so that numbers, symbols and floats are not taken for each other.
/// Subtypes of one kind may be mixed freely. A numeral without a point is a number, or where one is needed a float.
/// </summary>
internal sealed class TypeChecker(Dictionary<string, Declaration> declared, DiagnosticBag diagnostics)
{
    private readonly Dictionary<Variable, ValueKind> kinds = [];

    // Pairs of terms that are of one kind, whichever that is.
    private readonly List<(Term Left, Term Right)> links = [];

    /// <summary>The program, with the kind marked wherever it settles what a comparison or operation does.</summary>
    public static DatalogProgram? Check(DatalogProgram program, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var declared = program.Declarations.ToDictionary(declaration => declaration.Predicate);
        ValueList<Rule> rules =
        [
            .. program.Rules
                .TakeWhile(_ => diagnostics.ErrorCount - errorsBefore <= DiagnosticBag.MostKept)
                .Select(rule => new TypeChecker(declared, diagnostics).Check(rule)),
        ];
        return diagnostics.ErrorCount == errorsBefore ? program with { Rules = rules } : null;
    }

    private static IEnumerable<Literal> Flatten(Literal literal) =>
        literal is Aggregate aggregate ? aggregate.Body.SelectMany(Flatten).Append(literal) : [literal];

    private static bool IsConversion(Operation operation) =>
        SouffleFunctors.SignatureOf(operation.Operator) is { Left: null };

    private static IEnumerable<Variable> VariablesOf((Term Left, Term Right) link) =>
        link.Left.Variables().Concat(link.Right.Variables());

    private Rule Check(Rule rule)
    {
        var literals = rule.Body.Append(rule.Head).SelectMany(Flatten).ToList();
        foreach (var literal in literals)
        {
            switch (literal)
            {
                case Atom atom:
                    Check(atom);
                    break;
                case Negation negation:
                    Check(negation.Atom);
                    break;
                case Comparison comparison:
                    links.Add((comparison.Left, comparison.Right));
                    break;
                case Aggregate { Aggregator: Aggregator.Count or Aggregator.Mean } aggregate:
                    var kind = aggregate.Aggregator == Aggregator.Mean ? ValueKind.Float : ValueKind.Number;
                    Require(aggregate.Result, kind);
                    Require(aggregate.Value, kind);
                    break;
                case Aggregate { Value: { } value } aggregate:
                    links.Add((aggregate.Result, value));
                    break;
            }
        }

        if (rule.IsFact)
        {
            return HasFloats(rule.Head) ? rule with { Head = Mark(rule.Head) } : rule;
        }

        var operations = rule.Terms().OfType<Operation>().SelectMany(term => term.Subtrees()).OfType<Operation>();
        links.AddRange(operations.Where(IsConversion).Select(conversion => (conversion.Left, conversion.Left)));
        FollowLinks();
        foreach (var aggregate in literals.OfType<Aggregate>().Where(one => KindOf(one.Value) == ValueKind.Symbol))
        {
            diagnostics.WrongType(aggregate.Value!, ValueKind.Symbol, ValueKind.Number);
        }

        return rule with { Head = Mark(rule.Head), Body = [.. rule.Body.Select(Mark)] };
    }

    private void Check(Atom atom)
    {
        if (!declared.TryGetValue(atom.Predicate, out var relation))
        {
            diagnostics.Undeclared(atom.Span, atom.Predicate, declared.Keys);
        }
        else if (relation.Symbol != atom.Symbol)
        {
            diagnostics.NotAsDeclared(atom, relation);
        }
        else
        {
            foreach (var (argument, column) in atom.Arguments.Zip(relation.Columns))
            {
                Require(argument, column.Kind);
            }
        }
    }

    /// <summary>What is known of one side of a link spreads to the other. What stays open is a number.</summary>
    private void FollowLinks()
    {
        var involving = links.SelectMany((link, place) => VariablesOf(link).Select(variable => (variable, place)))
            .ToLookup(pair => pair.variable, pair => pair.place);
        bool[] isDone = new bool[links.Count];
        Spread(Enumerable.Range(0, links.Count), otherwise: null);
        for (int place = 0; place < links.Count; place++)
        {
            if (links[place].Left.Leaves().Concat(links[place].Right.Leaves()).Any(leaf => leaf is Constant))
            {
                Spread([place], otherwise: ValueKind.Number);
            }
        }

        void Spread(IEnumerable<int> first, ValueKind? otherwise)
        {
            var waiting = new Queue<int>(first);
            while (waiting.TryDequeue(out int place))
            {
                var (left, right) = links[place];
                if (isDone[place] || (KindOf(left) ?? KindOf(right) ?? otherwise) is not { } kind)
                {
                    continue;
                }

                isDone[place] = true;
                var learnt = VariablesOf(links[place]).Where(variable => !kinds.ContainsKey(variable)).ToHashSet();
                Require(left, kind);
                Require(right, kind);
                foreach (int other in learnt.SelectMany(variable => involving[variable]))
                {
                    waiting.Enqueue(other);
                }
            }
        }
    }

    /// <summary>Null if it is not known yet.</summary>
    private ValueKind? KindOf(Term? term) => term switch
    {
        Constant { IsQuoted: true } => ValueKind.Symbol,
        Constant { IsFloat: true } => ValueKind.Float,
        Operation(var meaning, var left, var right) =>
            SouffleFunctors.SignatureOf(meaning)?.Result ?? KindOf(left) ?? KindOf(right),
        Variable variable when kinds.TryGetValue(variable, out var known) => known,
        _ => null,
    };

    private void Require(Term? term, ValueKind kind)
    {
        var signature = term is Operation(var meaning, _, _) ? SouffleFunctors.SignatureOf(meaning) : null;
        var found = term switch
        {
            Operation when signature is { Result: var result } => result,
            Operation(var sign, _, _) when kind == ValueKind.Symbol && !SouffleFunctors.TakesSymbols(sign) =>
                ValueKind.Number,
            Operation => kind,
            Constant => KindOf(term) ?? (kind == ValueKind.Float ? kind : ValueKind.Number),
            _ => KindOf(term) ?? kind,
        };
        if (term is Operation { IsRange: true } && kind == ValueKind.Float)
        {
            diagnostics.Unsupported(term.Span, "ranges of floats", "Range over numbers, and convert with to_float.");
        }
        else if (found != kind)
        {
            diagnostics.WrongType(term!, found, kind);
        }
        else if (term is Variable variable)
        {
            kinds.TryAdd(variable, kind);
        }
        else if (term is Operation operation)
        {
            Require(IsConversion(operation) ? null : operation.Left, signature?.Left ?? kind);
            Require(operation.Right, signature?.Right ?? kind);
        }
    }

    private bool HasFloats(Atom atom) =>
        declared.GetValueOrDefault(atom.Predicate)?.Columns.Any(column => column.IsFloat) == true;

    private Atom Mark(Atom atom) =>
        declared.GetValueOrDefault(atom.Predicate) is { } relation && relation.Symbol == atom.Symbol
            ? atom with { Arguments = [.. atom.Arguments.Zip(relation.Columns, (term, at) => Mark(term, at.Kind))] }
            : atom;

    private Literal Mark(Literal literal)
    {
        switch (literal)
        {
            case Comparison(_, var left, var right) comparison:
                var kind = KindOf(left) ?? KindOf(right) ?? ValueKind.Number;
                bool asText = kind == ValueKind.Symbol;
                return comparison with { Left = Mark(left, kind), Right = Mark(right, kind), AsText = asText };
            case Aggregate aggregate:
                var result = KindOf(aggregate.Result) ?? ValueKind.Number;
                return aggregate with
                {
                    Value = aggregate.Value is null ? null : Mark(aggregate.Value, result),
                    Body = [.. aggregate.Body.Select(Mark)],
                    IsOfFloats = result == ValueKind.Float,
                };
            default:
                return literal.RewriteAtoms(Mark);
        }
    }

    private Term Mark(Term term, ValueKind kind)
    {
        if (term is not Operation(var meaning, var left, var right) operation)
        {
            string? nearest = (term, kind) is (Constant(var name), ValueKind.Float)
                ? Floats.NameOf(Floats.Parse(name))
                : null;
            return nearest is null ? term : new Constant(nearest) { IsFloat = true, Span = term.Span };
        }

        var signature = SouffleFunctors.SignatureOf(meaning);
        var leftKind = signature is { Left: var fixedKind } ? fixedKind ?? KindOf(left) ?? ValueKind.Number : kind;
        return operation with
        {
            Left = Mark(left, leftKind),
            Right = Mark(right, signature?.Right ?? kind),
            Kind = leftKind,
        };
    }
}
