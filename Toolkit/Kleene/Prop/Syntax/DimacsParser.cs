using System.Globalization;
using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Prop;

/// <summary>Reads <see cref="Dimacs"/>. It insists on the header's counts, by which a cut-off file is told.</summary>
internal sealed partial class DimacsParser(SourceText source, DiagnosticBag diagnostics)
{
    private readonly Dictionary<int, string> givenNames = [];
    private readonly List<(List<int> Literals, SourceSpan Span)> clauses = [];
    private (int Variables, int Clauses, SourceSpan Span)? header;
    private List<int> open = [];
    private SourceSpan openSpan;

    public Formula? Parse()
    {
        foreach (var range in source.Text.AsSpan().Split('\n'))
        {
            var line = new SourceSpan(source, range.Start.Value, range.End.Value - range.Start.Value);

            // The files of the SATLIB collection end in a line "%", with a stray 0 after it.
            if (line.Text.Trim() is "%" or "\u001A" && clauses.Count == header?.Clauses)
            {
                break;
            }

            if (!ReadLine(line))
            {
                return null;
            }
        }

        return IsComplete() ? Build() : null;
    }

    private static int? NumberIn(ReadOnlySpan<char> word) =>
        int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number) ? number : null;

    private bool ReadLine(SourceSpan line)
    {
        string text = line.Text;
        switch (text.AsSpan().TrimStart())
        {
            case [] or ['%', ..]:
                return true;
            case ['c' or 'C', ..]:
                if (Naming().Match(text) is { Success: true, Groups: var naming })
                {
                    givenNames[NumberIn(naming[1].Value)!.Value] = naming[2].Value;
                }

                return true;
            case ['p' or 'P', ..] when header is null && Header().Match(text) is { Success: true, Groups: var counts }:
                header = (NumberIn(counts[1].Value)!.Value, NumberIn(counts[2].Value)!.Value, line);
                return true;
            case ['p' or 'P', ..] when header is not null:
                return Fail(line, "this is a second header", "A file holds one problem. Split it.");
            default:
                return header is { Variables: var most }
                    ? ReadLiterals(line, text, most)
                    : Fail(
                        line,
                        "the header is missing, or is not that of plain clauses",
                        "Begin with the numbers of variables and of clauses, as in 'p cnf 3 2'.");
        }
    }

    private bool ReadLiterals(SourceSpan line, string text, int most)
    {
        foreach (var range in text.AsSpan().SplitAny(' ', '\t'))
        {
            var word = text.AsSpan(range);
            var place = new SourceSpan(source, line.Start + range.Start.Value, word.Length);
            if (word is [])
            {
                continue;
            }

            if (word is "c")
            {
                break;
            }

            if (NumberIn(word) is not { } literal)
            {
                return Fail(
                    place,
                    $"'{SafeText.Shorten(place.Text)}' is no literal",
                    "Write a variable's number, with - before it for its negation, and 0 to end the clause.");
            }

            if (literal > most || literal < -most)
            {
                return Fail(place, $"the header allows {Plural.Of(most, "variable")}", "Raise its first number.");
            }

            openSpan = open.Count == 0 ? place : openSpan.Through(place);
            if (literal == 0)
            {
                clauses.Add((open, openSpan));
                open = [];
            }
            else
            {
                open.Add(literal);
            }
        }

        return true;
    }

    private bool IsComplete() => header switch
    {
        null => Fail(source.Beginning, "the header is missing", "Begin with a line such as 'p cnf 3 2'."),
        _ when open.Count > 0 =>
            Fail(openSpan, "this clause does not end in 0", "Add the 0, or check that the file was not cut off."),
        var (_, promised, span) when promised != clauses.Count => Fail(
            span,
            $"the header promises {Plural.Of(promised, "clause")}, but the file has {clauses.Count:N0}",
            "Check that the file is whole and that each clause ends in 0, or mend the header's second number."),
        _ => true,
    };

    /// <summary>The comments' names are used only if all variables can still be told apart.</summary>
    private Formula Build()
    {
        int[] used = [.. clauses.SelectMany(clause => clause.Literals).Select(Math.Abs).Distinct()];
        string[] names = Array.ConvertAll(used, one => givenNames.GetValueOrDefault(one) ?? Dimacs.UsualName(one));
        if (!givenNames.Values.All(VariableNames.IsName)
            || names.Distinct(VariableNames.Comparer).Count() < used.Length)
        {
            names = Array.ConvertAll(used, Dimacs.UsualName);
        }

        Dictionary<int, Formula> literals = [];
        foreach (var (number, name) in used.Zip(names))
        {
            literals[number] = new Variable(name);
            literals[-number] = !literals[number];
        }

        return Formula.All(clauses.Select(clause =>
            Formula.Any(clause.Literals.Select(number => literals[number])) with { Span = clause.Span }));
    }

    private bool Fail(SourceSpan place, string cause, string remedy)
    {
        diagnostics.BadDimacs(place, cause, remedy);
        return false;
    }

    [GeneratedRegex(@"\A\s*p\s+cnf\s+([0-9]{1,9})\s+([0-9]{1,9})\s*\z", RegexOptions.IgnoreCase)]
    private static partial Regex Header();

    [GeneratedRegex(@"\A\s*c\s+var\s+([0-9]{1,9})\s+(\S+)\s*\z")]
    private static partial Regex Naming();
}
