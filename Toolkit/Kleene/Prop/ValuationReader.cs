using System.Text.RegularExpressions;
using Kleene.Core;

namespace Kleene.Prop;

/// <summary>
/// Reads a valuation as people write one: <c>p = true, q = false</c>, <c>v(p) = 1</c>, <c>p and q are true</c>,
/// <c>p, ~q</c>, <c>{'p': True}</c>, or a row of values under a row of names. A list of names alone, such as
/// <c>{p, r}</c>, makes all other variables false. Otherwise a variable that is left out gets no value.
/// </summary>
internal sealed partial class ValuationReader(
    SourceText source, IReadOnlyList<string> variables, DiagnosticBag diagnostics)
{
    /// <summary>Stands for the variables that get no value of their own.</summary>
    private const string Others = "*";

    private const string Form = "Write values as in p = true, q = false. A remark goes after %.";

    private static readonly string[] WordsForOthers = ["all", "rest", "others", "other", "everything", "else"];

    private static readonly string[] Filler =
    [
        "and", "is", "are", "be", "to", "set", "let", "take", "make", "with", "when", "where", "if", "for", "the", "a",
        "an", "both", "only", "but", "while", "valuation", "assignment", "interpretation", "model", "countermodel",
        "counterexample", "row", "answer", "variables", "value", "values", "has", "have", "gets", "under", "at", "by",
        "dict",
    ];

    private readonly HashSet<string> known = new(variables, VariableNames.Comparer);
    private readonly Dictionary<string, bool> values = new(VariableNames.Comparer);
    private readonly List<(string Name, SourceSpan Span)> names = [];
    private readonly List<(bool Value, SourceSpan Span)> waitingValues = [];
    private bool? heading;
    private bool saysFalse;
    private bool isSpoilt;

    /// <summary>Null exactly if it reported an error.</summary>
    public static Valuation? Read(SourceText source, IReadOnlyList<string> variables, DiagnosticBag diagnostics) =>
        new ValuationReader(source, variables, diagnostics).Read();

    /// <summary>The truth value that a word or a sign stands for, if any.</summary>
    public static bool? ValueOf(string word) => word.ToUpperInvariant() switch
    {
        "TRUE" or "T" or "TT" or "1" or "⊤" or "TOP" or "YES" => true,
        "FALSE" or "F" or "FF" or "0" or "⊥" or "BOT" or "NO" => false,
        _ => null,
    };

    private Valuation? Read()
    {
        bool isNegated = false;
        bool hasSaidSomething = false;
        foreach (var piece in Piece().Matches(source.Text).Where(one => !one.Groups["idle"].Success))
        {
            var word = piece.Groups["word"];
            var place = new SourceSpan(source, word.Index, word.Length);
            hasSaidSomething = true;
            if (word.Value is "~" or "¬" or "!" or "-" or "not" or "NOT" or "neg" or "lnot")
            {
                isNegated = !isNegated;
            }
            else if (word.Value is not ("{" or "∅") && Take(piece, place, isNegated))
            {
                isNegated = false;
            }

            if (isSpoilt)
            {
                return null;
            }
        }

        bool isListOfTrue = !saysFalse && values.Count == 0 && waitingValues.Count == 0;
        Settle();
        names.ForEach(name => Assign(name, heading ?? true));
        if (!hasSaidSomething || isNegated || (values.Count == 0 && !Empty().IsMatch(source.Text)))
        {
            Fail(source.Beginning, "this is no valuation", Form);
        }

        bool? rest = values.Remove(Others, out bool value) ? value : isListOfTrue ? false : null;
        return isSpoilt ? null : new Valuation(
            variables.Where(name => rest is not null || values.ContainsKey(name))
                .Select(name => (name, values.GetValueOrDefault(name, rest == true))));
    }

    /// <summary>False for a word that says nothing.</summary>
    private bool Take(Match piece, SourceSpan place, bool isNegated)
    {
        string word = place.Text;
        string? name = known.Contains(word) ? word
            : variables.FirstOrDefault(one => one.Equals(word, StringComparison.OrdinalIgnoreCase));

        // A variable may be called t or f. Then the letter is a value only where one is due.
        bool isValueDue = names.Count > waitingValues.Count && !piece.Groups["equals"].Success
            && (piece.Groups["sign"].Success || (char.IsUpper(word[0]) && !variables.Contains(word)));
        if (ValueOf(word) is { } value && (name is null || isValueDue))
        {
            if (piece.Groups["colon"].Success)
            {
                Settle();
                names.ForEach(listed => Assign(listed, heading ?? true));
                names.Clear();
                (heading, saysFalse) = (value, true);
            }
            else
            {
                waitingValues.Add((value != isNegated, place));
            }

            return true;
        }

        name ??= WordsForOthers.Contains(word.ToLowerInvariant()) ? Others : null;
        if (name is null)
        {
            if (!Filler.Contains(word.ToLowerInvariant()) && !piece.Groups["label"].Success)
            {
                Fail(
                    place,
                    $"'{SafeText.Shorten(word)}' is neither a variable here nor a truth value",
                    $"The variables are {SafeText.Shorten(string.Join(", ", variables), 200)}. {Form}");
            }

            return false;
        }

        Settle();
        if (isNegated)
        {
            saysFalse = true;
            Assign((name, place), false);
        }
        else if (name != Others || !names.Exists(earlier => earlier.Name == Others))
        {
            names.Add((name, place));
        }

        return true;
    }

    /// <summary>Gives the values that were just read to the names before them: one each, or one to all.</summary>
    private void Settle()
    {
        if (waitingValues.Count == 0)
        {
            return;
        }

        if (names.Count == 0 || (waitingValues.Count != 1 && waitingValues.Count != names.Count))
        {
            Fail(waitingValues[^1].Span, "it is not clear which variable has this value", Form);
        }

        foreach (var (place, name) in names.Index())
        {
            Assign(name, waitingValues[Math.Min(place, waitingValues.Count - 1)].Value);
        }

        names.Clear();
        waitingValues.Clear();
    }

    private void Assign((string Name, SourceSpan Span) variable, bool value)
    {
        if (!values.TryAdd(variable.Name, value) && values[variable.Name] != value)
        {
            Fail(variable.Span, $"'{variable.Span.Text}' is given both values", "Give one valuation only.");
        }
    }

    private void Fail(SourceSpan place, string cause, string remedy)
    {
        if (!isSpoilt)
        {
            diagnostics.BadValuation(place, cause, remedy);
        }

        isSpoilt = true;
    }

    /// <summary>
    /// Comments, reasons, rules of a table and the name of the valuation itself are idle. Punctuation is passed over.
    /// </summary>
    [GeneratedRegex(
        @"(?<idle>(?:%|#|//).*|\b(?:because|since|so|then|which|this|makes|gives|premises?|conclusion)\b(?! *[=:]).*"
        + @"|-{2,}>?|^ *[-*•] +|\\(?:text[a-z]*|math[a-z]*|mapsto|to|land|wedge|quad|rightarrow)\b"
        + @"|\bdomain\(\w+\)|(?<![\w\\])\w(?=\(\w+\)))"
        + @"|(?:(?<sign>[=:↦→]|->|\bis\b|\bare\b) *['""‘]?)?"
        + @"(?<word>(?<=(?<!\w)['‘])\w+(?=['’])"
        + @"|[\p{L}\p{N}_][\p{L}\p{N}\p{M}_'′’]*|[~¬!⊤⊥{∅∨?≠]|(?<!\w)-(?=\w))"
        + @"(?=(?<colon> *:(?!=))?)(?=(?<equals> *=)?)(?=(?<label> *= *[{(\[])?)",
        RegexOptions.Multiline)]
    private static partial Regex Piece();

    [GeneratedRegex(@"\{\s*\}|∅|\bdomain\(")]
    private static partial Regex Empty();
}
