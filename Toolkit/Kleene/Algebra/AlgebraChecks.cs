using Kleene.Core;

namespace Kleene.Algebra;

/// <summary>
/// Works out the columns of each expression, and looks up its names. A mistake leaves an expression without a plan, and
/// nothing is reported of the expressions around it.
/// </summary>
internal sealed class AlgebraChecks(Schema schema, DiagnosticBag diagnostics)
{
    /// <summary>One operator becomes at most so many steps, one below the other.</summary>
    private const int StepsPerOperator = 2;

    private readonly Dictionary<string, Plan?> defined = [];
    private readonly Dictionary<string, Plan?> definedInAnyCase = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The plan of the result.</summary>
    public static Plan? Check(AlgebraProgram program, DiagnosticBag diagnostics, Limits limits)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var checks = new AlgebraChecks(program.Schema, diagnostics);
        foreach (var definition in program.Definitions)
        {
            var (name, body) = (definition.Name, checks.PlanOf(definition.Body));
            if (body?.Depth > StepsPerOperator * limits.Nesting)
            {
                throw CoreErrors.NestedTooDeeply(definition.Span, limits.Nesting);
            }

            checks.defined[name] = checks.definedInAnyCase[name] = body is null ? null
                : new Named(body.Heading.Under(name), name, body) { Source = new RelationName(name) };
        }

        var result = checks.PlanOf(program.Result);
        return diagnostics.ErrorCount > errorsBefore ? null : result;
    }

    /// <summary>A condition with places for its columns' names.</summary>
    public static Condition? Resolve(Condition condition, Heading heading, DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var resolved = condition.Rewrite(part => part is Comparison(_, var left, var right) test
            ? test with { Left = Placed(left, mayBeValue: false), Right = Placed(right, left is ColumnName) }
            : part);
        return diagnostics.ErrorCount > errorsBefore ? null : resolved;

        Term Placed(Term term, bool mayBeValue) =>
            term is ColumnName name ? new Place(heading.Find(name, diagnostics, mayBeValue) ?? 0) : term;
    }

    /// <summary>The heading of the rows that pass a test.</summary>
    public static Heading Passing(Condition test, Heading heading) => test.Conjuncts().Aggregate(
        heading,
        (soFar, part) => part is Comparison(Comparator.Equal, Place(var one), Place(var other))
            ? soFar.WithEqual(one, other)
            : soFar);

    public static Pick Picked(IReadOnlyList<int> places, Plan operand) =>
        new(new Heading(places.Select(place => operand.Heading[place])), [.. places], operand);

    private static Pick Headed(Heading heading, Plan operand) =>
        new(heading, [.. Enumerable.Range(0, heading.Count)], operand);

    private Plan? PlanOf(Expression expression)
    {
        if (expression is RelationName name)
        {
            return Find(name);
        }

        var plan = (expression, Array.ConvertAll(expression.Children(), PlanOf)) switch
        {
            (Values values, _) => PlanOf(values),
            (Unary unary, [{ } operand]) => PlanOf(unary, operand),
            (Binary binary, [{ } left, { } right]) => new Combination(binary, left, right, diagnostics).Plan(),
            _ => null,
        };
        return plan is null ? null : plan with { Source = expression };
    }

    /// <summary>A definition hides a relation, unless its name differs in capitals.</summary>
    private Plan? Find(RelationName use)
    {
        if (defined.TryGetValue(use.Name, out var plan))
        {
            return plan;
        }

        if (schema.Find(use.Name) is { } relation)
        {
            return new Scan(Heading.Of(relation), relation.Symbol) { Source = use };
        }

        if (!definedInAnyCase.TryGetValue(use.Name, out plan))
        {
            diagnostics.UnknownRelation(use.Span, use.Name, [.. schema.Relations.Select(r => r.Name), .. defined.Keys]);
        }

        return plan;
    }

    private Listed? PlanOf(Values values) =>
        Heading.CheckDistinct(values.Columns, values.Span, diagnostics)
        && values.Rows.All(row => HasWidth(values, "each row", values.Columns.Count, row.Count))
            ? new Listed(Heading.Of(values.Columns, []), values.Rows)
            : null;

    private Plan? PlanOf(Unary unary, Plan operand) => unary switch
    {
        Selection(var condition, _) => Resolve(condition, operand.Heading, diagnostics) is { } test
            ? new Filter(Passing(test, operand.Heading), test, operand)
            : null,
        Projection(var columns, _) => FindAll(columns, operand.Heading) is { } places ? Picked(places, operand) : null,
        Renaming renaming => PlanOf(renaming, operand),
        Alias alias => PlanOf(alias, operand),
        _ => HasWidth(unary, "a transitive closure", 2, operand.Heading.Count)
            ? new Chains(operand.Heading.Unrelated(), operand)
            : null,
    };

    private Pick? PlanOf(Renaming renaming, Plan operand)
    {
        var (names, heading) = (renaming.Names, operand.Heading);
        if (!names.All(name => heading.PlacesOf(name.Old).Length > 0)
            && names.All(name => name.IsReversible && heading.PlacesOf(new ColumnName(name.New)).Length > 0))
        {
            names = [.. names.Select(name => new NewName(name.Old with { Name = name.New }, name.Old.Name))];
        }

        if (FindAll([.. names.Select(name => name.Old)], heading) is not { } places)
        {
            return null;
        }

        var newNames = places.Zip(names, (place, name) => (place, name.New)).ToDictionary();
        var kept = heading.Where((_, place) => !newNames.ContainsKey(place)).Select(column => column.Name);
        var renamed =
            heading.Select((column, at) => column with { Name = newNames.GetValueOrDefault(at, column.Name) });
        string[] all = [.. kept.Distinct(StringComparer.OrdinalIgnoreCase), .. newNames.Values];
        return Heading.CheckDistinct(all, renaming.Span, diagnostics) ? Headed(new Heading(renamed), operand) : null;
    }

    private Pick? PlanOf(Alias alias, Plan operand)
    {
        var heading = operand.Heading;
        if (alias.Columns.Count > 0)
        {
            if (!HasWidth(alias, "this list of names", alias.Columns.Count, heading.Count)
                || !Heading.CheckDistinct(alias.Columns, alias.Span, diagnostics))
            {
                return null;
            }

            heading = new Heading(heading.Zip(alias.Columns, (column, name) => column with { Name = name }));
        }

        return Headed(alias.Name is null ? heading : heading.Under(alias.Name), operand);
    }

    /// <summary>The places of some columns, none of which may be named twice.</summary>
    private List<int>? FindAll(IReadOnlyList<ColumnName> names, Heading heading)
    {
        List<int> places = [];
        foreach (var name in names)
        {
            if (heading.Find(name, diagnostics) is not { } place)
            {
                return null;
            }

            if (places.Contains(place))
            {
                diagnostics.RepeatedColumn(name.Span, $"{name}");
                return null;
            }

            places.Add(place);
        }

        return places;
    }

    private bool HasWidth(Expression expression, string what, int wanted, int found)
    {
        if (wanted != found)
        {
            diagnostics.WrongWidth(expression.Span, what, wanted, found);
        }

        return wanted == found;
    }
}
