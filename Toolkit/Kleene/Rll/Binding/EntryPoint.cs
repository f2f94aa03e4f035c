using Kleene.Core;

namespace Kleene.Rll.Binding;

/// <summary>
/// A query as a function: of one list for each <c>_</c> in it, and then of the relations that it names.
/// </summary>
internal sealed record EntryPoint(Function Function, ValueList<RelationSymbol> Relations)
{
    /// <summary>The atoms that the query names.</summary>
    public ValueList<string> Atoms { get; private init; } = [];

    public int Holes => Function.Arity - Relations.Count;

    /// <summary>A query that is a function leaves all its arguments open.</summary>
    public static EntryPoint? Bind(Question question, Module module, Budget budget, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var binder = new Binder(module, isQuery: true, budget, diagnostics);
        var entry = IsFunction(question.Body)
            ? binder.Function(question.Body) is { } function ? new EntryPoint(function, []) : null
            : OfExpression(question.Body, binder);
        return entry is null || diagnostics.ErrorCount > errorsBefore ? null : entry with { Atoms = [.. binder.Atoms] };
    }

    /// <summary>What a query is on the given arguments, one for each of its holes.</summary>
    public static Expression Fill(Expression body, IEnumerable<Expression> arguments)
    {
        var unused = new Queue<Expression>(arguments);
        return IsFunction(body) ? new Call(body, [.. unused]) : Replace(body);

        Expression Replace(Expression part) => part is Name(Notation.Hole) ? unused.Dequeue() : part.Map(Replace);
    }

    private static bool IsFunction(Expression body) => body switch
    {
        Name(var word) => word is not (Notation.Hole or Notation.Error) && Notation.Constant(word) is null,
        _ => body is Lambda or Scheme or Infix { Symbol: "." },
    };

    private static EntryPoint OfExpression(Expression expression, Binder binder)
    {
        List<Name> holes = [];
        List<RelationSymbol> relations = [];
        var body = NameInputs(expression);
        var distinct = relations.Distinct().ToList();
        var lambda = new Lambda([.. holes, .. distinct.Select(symbol => new Name($"{symbol}"))], body)
        {
            Span = expression.Span,
        };
        return new EntryPoint(binder.Lambda(lambda, new Frame { TakesWordsForAtoms = true }), [.. distinct]);

        Expression NameInputs(Expression part)
        {
            switch (part)
            {
                case Name(Notation.Hole):
                    holes.Add(new Name($"_{holes.Count + 1}") { Span = part.Span });
                    return holes[^1];
                case Rows rows:
                    relations.Add(rows.Symbol);
                    return new Name($"{rows.Symbol}") { Span = part.Span };
                default:
                    return part is Lambda ? part : part.Map(NameInputs);
            }
        }
    }
}
