using CsCheck;
using Kleene.Algebra;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Languages;

namespace Kleene.Checking.Algebra;

/// <summary>Expressions over a few relations whose columns overlap, so that natural joins have work to do.</summary>
internal static class AlgebraSpace
{
    private const int UsualSize = 9;

    private static readonly Schema Usual = new([new("e", ["a", "b"]), new("r", ["b", "c"]), new("p", ["a"])]);

    public static Space<Query> Of(string name, TextOptions options)
    {
        var language = Language.Named<AlgebraProgram>(name);
        var schema = options.Signature is { } given ? SchemaOf(given) : Usual;
        int size = options.Size ?? UsualSize;
        var drawn =
            from seed in Gen.Int[0, int.MaxValue]
            from nodes in Gen.Int[Math.Min(3, size), size]
            select new ExpressionGenerator(schema, name == AlgebraFragments.Basic, new PCG(1, (ulong)seed))
                .Program(nodes);
        var small = Small(schema).Where(one => one.Subtrees().Count() <= size)
            .Select(one => new AlgebraProgram(schema, [], one));
        return new Space<Query>(
            "all expressions of one operator",
            Checked(small),
            drawn.Select(program => language.QueryOf(program)),
            text => Checked(Smaller(language.SyntaxOf(text))));

        IEnumerable<Query> Checked(IEnumerable<AlgebraProgram> programs) => programs
            .Select(program => language.Check(program, Limits.Default, new DiagnosticBag()))
            .OfType<Query>()
            .Where(language.Contains);
    }

    private static Schema SchemaOf(Signature signature) => new(
    [
        .. signature.Symbols.Where(symbol => symbol.Name != Structure.DomainPredicate).Select((symbol, at) =>
            new RelationSchema(
                symbol.Name, [.. Enumerable.Range(at % 2, symbol.Arity).Select(ExpressionGenerator.NameAt)])),
    ]);

    /// <summary>Some of these are not well formed.</summary>
    private static IEnumerable<Expression> Small(Schema schema)
    {
        Expression[] leaves = [.. schema.Relations.Select(relation => new RelationName(relation.Name))];
        ColumnName[] columns =
            [.. schema.Relations.SelectMany(one => one.Columns).Distinct().Select(name => new ColumnName(name))];
        var tests =
            from column in columns
            from other in columns.SkipWhile(earlier => earlier != column).Skip(1)
                .Append<Term>(new Constant(Variations.Element))
            from sign in (Comparator[])[Comparator.Equal, Comparator.NotEqual, Comparator.Less]
            select new Comparison(sign, column, other);
        return
        [
            .. leaves,
            .. from leaf in leaves from column in columns select new Projection([column], leaf),
            .. from sign in Enum.GetValues<Operator>()
               from left in leaves
               from right in leaves
               select new Binary(sign, left, right),
            .. from leaf in leaves from test in tests select new Selection(test, leaf),
            .. leaves.Select(leaf => new Closure(leaf)),
        ];
    }

    private static IEnumerable<AlgebraProgram> Smaller(AlgebraProgram program) =>
        program.Definitions.SelectMany((definition, at) =>
                Smaller(definition.Body)
                    .Select(body => program.Definitions.Replace(at, definition with { Body = body }))
                    .Prepend(program.Definitions.Without(at)))
            .Select(definitions => program with { Definitions = definitions })
            .Concat(Smaller(program.Result).Select(result => program with { Result = result }));

    private static IEnumerable<Expression> Smaller(Expression expression)
    {
        var children = expression.Children();
        var simpler = expression is Selection selection
            ? selection.Condition.Subtrees().Skip(1).Select(part => selection with { Condition = part })
            : [];
        var deeper =
            from at in Enumerable.Range(0, children.Length)
            from smaller in Smaller(children[at])
            select expression.WithChildren([.. children[..at], smaller, .. children[(at + 1)..]]);
        return expression.Subtrees().Skip(1).Concat(simpler).Concat(deeper);
    }
}
