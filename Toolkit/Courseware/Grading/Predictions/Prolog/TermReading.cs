using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Horn;
using Kleene.Languages;

namespace Kleene.Courseware.Grading.Predictions;

/// <summary>
/// Reads the terms of a prediction about a program, so that they are compared as terms and not as text.
/// </summary>
internal sealed partial class TermReading(HornQuery program, Structure data, Limits limits)
{
    /// <summary>The names in the program, the query and the data, and those that were seen in the result.</summary>
    private readonly HashSet<string> names =
    [
        .. TokenizedText.Of(new SourceText("program", $"{program.Print()} {program.Goal} {data}"), program.Language).All
            .Select(word => word.Text),
    ];

    private bool resultHasNumbers;

    public Meter Meter { get; } = new(new Budget(limits));

    public bool HasLists => names.Contains("[");

    public bool Knows(string name) => names.Contains(name);

    public string Print(Term term) =>
        new TermPrinter(program.Program.Operators, keepsNames: false).Print(term, TermPrinter.Argument);

    /// <summary>The terms of a row, which share their variables.</summary>
    public Term[] Parse(IEnumerable<string> texts)
    {
        var row = new SourceText("answer", $"row({string.Join(", ", texts.Select(text => $"({Unpowered(text)})"))})");
        var found = new DiagnosticBag();
        var parsed = Attempt.Within(() => HornParser.ParseQuestion(row, program.Program.Operators, found, limits));
        return parsed is Compound terms
            ? terms.Arguments
            : throw new UnreadableException(
                texts.Last(), "this is no term", "Write it as Prolog does. A remark goes after %.");
    }

    /// <summary>Makes the names of a result known, as a program may build new ones.</summary>
    public void Learn(Term term)
    {
        names.UnionWith(NamesIn(term));
        resultHasNumbers |= term.Subterms(Meter).Any(part => part.Term is Integer { Small: > 0 });
    }

    /// <summary>
    /// A student's term. What looks like a variable is an atom if the program has that atom, and no such variable.
    /// </summary>
    public Term Checked(Term term)
    {
        term = term.Replace(
            variable => !names.Contains(variable.Name) && variable.Name[0] != '_' && variable.Name.Length > 1
                && Vocabulary.Meant(variable.Name, names.Where(name => char.IsLower(name.FirstOrDefault()))) is { } atom
                    ? Compound.Of(atom)
                    : variable,
            Meter);
        bool hasNumerals = Knows("s") && Knows("0") && !resultHasNumbers
            && !names.Any(name => Elements.AsInteger(name) > 0);
        term = hasNumerals ? WithNumerals(term) : term;
        var strays = NamesIn(term).Where(name => char.IsLetter(name.FirstOrDefault()) && !names.Contains(name));
        if (strays.FirstOrDefault() is not { } stray)
        {
            return term;
        }

        string remedy = Spelling.Closest(stray, names) is { } meant
            ? $"Did you mean '{meant}'?"
            : "Check its spelling. A remark goes after %.";
        throw new UnreadableException(stray, $"the program has no name '{SafeText.Shorten(stray)}'", remedy);
    }

    /// <summary>Where a program counts with <c>s</c> and 0 alone, 2 can only be short for <c>s(s(0))</c>.</summary>
    private static Term WithNumerals(Term term) => term switch
    {
        Integer { Small: > 0 and < 100 and var number } =>
            Enumerable.Range(0, (int)number).Aggregate((Term)new Integer(0), (below, _) => Compound.Of("s", below)),
        Compound { Arity: > 0 } compound =>
            new Compound(compound.Functor, Array.ConvertAll(compound.Arguments, WithNumerals)),
        _ => term,
    };

    /// <summary>A power of a function, such as <c>s^2(0)</c>, written out.</summary>
    private static string Unpowered(string text) => Power().Replace(text, found =>
    {
        int times =
            found.Groups["times"].Value.Aggregate(0, (sum, digit) => (10 * sum) + (int)char.GetNumericValue(digit));
        return string.Concat(Enumerable.Repeat($"{found.Groups["name"]}(", times))
            + found.Groups["term"]
            + new string(')', times);
    });

    [GeneratedRegex(@"\b(?<name>\p{Ll}+)(?:\^(?<times>[0-9]{1,2})|(?<times>[⁰¹²³⁴-⁹]{1,2}))\((?<term>\w+)\)")]
    private static partial Regex Power();

    private IEnumerable<string> NamesIn(Term term) =>
        term.Subterms(Meter).Select(part => part.Term).OfType<Compound>().Select(part => part.Name);
}
