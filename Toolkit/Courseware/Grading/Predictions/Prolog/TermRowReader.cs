using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>
/// Reads the answers to a Prolog query. Bindings are solved as equations, so <c>X = Y</c> and <c>Y = X</c> are one
/// answer, a variable that is left out stays unbound, and the names of new variables play no part.
/// </summary>
internal sealed class TermRowReader(HornQuery program, Structure data, Limits limits)
    : RowReader(ColumnsOf(program), RelationOf(program))
{
    private readonly TermReading terms = new(program, data, limits);
    private bool isReadingAnswer;

    protected override bool HasLists => terms.HasLists;

    protected override Regex Gap => TermGap();

    public override IEnumerable<string> Read(string text)
    {
        isReadingAnswer = true;
        string word = Vocabulary.KeyOf(text.Trim().TrimEnd('.'));
        return word is "true" or "yes" && !terms.Knows(word) ? [ItemOf(new List<(int, string)>())] : base.Read(text);
    }

    public override string ItemOf(IReadOnlyList<string> cells) => Print(terms.Parse(cells));

    public override string Shown(string item) => Columns.Count < 2 ? item
        : string.Join(", ", Columns.Zip(Split(item[1..^1], Comma()), (name, value) => $"{name} = {value}"));

    protected override string ItemOf(List<(int Column, string Value)> bindings)
    {
        var parsed = terms.Parse([.. Columns, .. bindings.Select(binding => binding.Value)]);
        var solution = new Substitution(terms.Meter);
        foreach (var ((column, written), value) in bindings.Zip(parsed.Skip(Columns.Count)))
        {
            if (!solution.Unify(parsed[column], value))
            {
                throw new UnreadableException(
                    written, "these bindings contradict each other", "Put a ; between two answers.");
            }
        }

        return Print([.. parsed.Take(Columns.Count).Select(solution.Apply)]);
    }

    protected override bool Knows(string word) => word is not ("" or "false" or "fail" or "-") && terms.Knows(word);

    private static string? RelationOf(HornQuery program) =>
        program.Question.Goal is Compound goal && goal.Arguments.All(one => one is Variable) ? goal.Name : null;

    /// <summary>For a whole predicate, the variables of the first head that has nothing else.</summary>
    private static string[] ColumnsOf(HornQuery program)
    {
        string[] own = [.. program.Question.Variables.Select(variable => variable.Name)];
        var heads = program.Program.Clauses.Select(clause => clause.Head)
            .Where(head => own is ["X1", ..] && head.Symbol == (program.Question.Goal as Compound)?.Symbol)
            .Select(head => head.Arguments.OfType<Variable>().Select(one => one.Name).Except(["_"]).ToArray());
        return heads.FirstOrDefault(names => names.Length == own.Length, own);
    }

    private string Print(Term[] values)
    {
        Term row = Compound.Of("", values);
        if (isReadingAnswer)
        {
            row = terms.Checked(row);
        }
        else
        {
            terms.Learn(row);
        }

        string printed = terms.Print(row.Canonical(terms.Meter));
        printed = printed[printed.IndexOf('(')..];
        return values.Length == 1 ? printed[1..^1] : printed;
    }
}
