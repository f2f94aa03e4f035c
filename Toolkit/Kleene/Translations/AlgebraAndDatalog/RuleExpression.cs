using Kleene.Algebra;
using Kleene.Core;
using Kleene.Datalog;
using Comparator = Kleene.Algebra.Comparator;
using Comparison = Kleene.Algebra.Comparison;
using Constant = Kleene.Algebra.Constant;
using Operator = Kleene.Algebra.Operator;
using Term = Kleene.Algebra.Term;

namespace Kleene.Translations.AlgebraAndDatalog;

/// <summary>
/// One rule without <c>forall</c>: the natural join of its atoms, with a column for each variable; a selection for its
/// comparisons; a difference or an antijoin for each negation; and a projection for its head.
/// </summary>
internal sealed class RuleExpression(Func<Expression> activeDomain)
{
    private readonly FreshNames names = new([]);

    /// <summary>The column of each variable that has values so far, or the constant that it equals.</summary>
    private readonly Dictionary<Datalog.Term, Term> meanings = [];

    private Expression? rows;
    private List<string> columns = [];

    private Expression Rows => rows ??= new Values([], [[]]);

    public static string StemOf(Datalog.Term term) =>
        term is Variable(var name) && char.IsAsciiLetter(name[0]) && name.All(char.IsAsciiLetterOrDigit)
            ? name.ToLowerInvariant()
            : "c";

    public Expression Of(Rule rule, ValueList<string> heading)
    {
        foreach (var atom in rule.Body.OfType<Atom>().OrderBy(atom => atom.IsDomain))
        {
            if (!atom.IsDomain || !meanings.ContainsKey(atom.Arguments[0]))
            {
                Join(RelationOf(atom));
            }
        }

        List<Datalog.Comparison> tests = [.. rule.Body.OfType<Datalog.Comparison>()];
        foreach (var variable in rule.Variables())
        {
            Assign(tests);
            if (!meanings.ContainsKey(variable))
            {
                Join(RelationOf(new Atom(Structure.DomainPredicate, [variable])));
            }
        }

        rows = Where(
            tests.Select(test => new Comparison(
                Enum.Parse<Comparator>($"{test.Comparator}"), MeaningOf(test.Left)!, MeaningOf(test.Right)!)),
            Rows);
        foreach (var (excluded, shared) in rule.Body.OfType<Negation>().Select(negation => RelationOf(negation.Atom)))
        {
            rows = new Binary(shared.SequenceEqual(columns) ? Operator.Difference : Operator.Antijoin, Rows, excluded);
        }

        var head = HeadColumns(rule.Head);
        var kept = Keep(head, columns, Rows);
        return head.SequenceEqual(heading) ? kept : new Alias(null, heading, kept);
    }

    private static Expression Where(IEnumerable<Condition> tests, Expression operand) =>
        Condition.All(tests) is { } all ? new Selection(all, operand) : operand;

    private static Expression Keep(List<string> wanted, List<string> all, Expression operand) =>
        wanted.SequenceEqual(all) ? operand : new Projection([.. wanted.Select(name => new ColumnName(name))], operand);

    private Term? MeaningOf(Datalog.Term term) =>
        term is Datalog.Constant(var name) ? new Constant(name) : meanings.GetValueOrDefault(term);

    /// <summary>An equation that gives a variable its value is no test.</summary>
    private void Assign(List<Datalog.Comparison> tests)
    {
        while (tests.Find(test => test.Comparator == Datalog.Comparator.Equal
            && MeaningOf(test.Left) is null != MeaningOf(test.Right) is null) is { } equation)
        {
            var (known, unknown) = MeaningOf(equation.Left) is null
                ? (equation.Right, equation.Left)
                : (equation.Left, equation.Right);
            meanings[unknown] = MeaningOf(known)!;
            tests.Remove(equation);
        }
    }

    /// <summary>The values of an atom's variables, for the facts that match it.</summary>
    private (Expression Rows, List<string> Columns) RelationOf(Atom atom)
    {
        List<string> all = [];
        List<string> kept = [];
        List<Condition> tests = [];
        foreach (var argument in atom.Arguments)
        {
            if (argument is Variable && !meanings.ContainsKey(argument))
            {
                meanings[argument] = new ColumnName(names.Next(StemOf(argument)));
            }

            var meaning = MeaningOf(argument);
            if (meaning is ColumnName(var name, _) && !kept.Contains(name))
            {
                all.Add(name);
                kept.Add(name);
                continue;
            }

            all.Add(names.Next("c"));
            tests.AddRange(meaning is null ? [] : [new Comparison(Comparator.Equal, new ColumnName(all[^1]), meaning)]);
        }

        var relation = atom.IsDomain ? activeDomain() : new RelationName(atom.Predicate);
        return (Keep(kept, all, Where(tests, all.Count == 0 ? relation : new Alias(null, [.. all], relation))), kept);
    }

    private void Join((Expression Rows, List<string> Columns) more, Condition? condition = null)
    {
        var sign = condition is not null || columns.Intersect(more.Columns).Any() ? Operator.Join : Operator.Product;
        rows = rows is null ? more.Rows : new Binary(sign, rows, more.Rows) { Condition = condition };
        columns = [.. columns.Union(more.Columns)];
    }

    /// <summary>A constant in the head needs a column of its own, and so does a variable that comes again.</summary>
    private List<string> HeadColumns(Atom head)
    {
        var (body, before) = (Rows, columns);
        List<string> chosen = [];
        foreach (var meaning in head.Arguments.Select(MeaningOf))
        {
            if (meaning is ColumnName(var name, _) && !chosen.Contains(name))
            {
                chosen.Add(name);
                continue;
            }

            string added = names.Next("c");
            chosen.Add(added);
            if (meaning is ColumnName original)
            {
                var copy = new Alias(null, [added], Keep([original.Name], before, body));
                Join((copy, [added]), new Comparison(Comparator.Equal, original, new ColumnName(added)));
            }
            else
            {
                Join((new Values([added], [[((Constant)meaning!).Name]]), [added]));
            }
        }

        return chosen;
    }
}
