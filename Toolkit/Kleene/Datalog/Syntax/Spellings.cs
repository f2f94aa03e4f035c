using Kleene.Core;

namespace Kleene.Datalog;

/// <summary>Gives a rule the variables that its text needs in order to say the same.</summary>
internal static class Spellings
{
    /// <summary>The program, with variables that its dialect reads as variables.</summary>
    public static DatalogProgram Writable(DatalogProgram program) => program.Dialect == Dialect.Prolog
        ? program with
        {
            Rules = [.. program.Rules.Select(InProlog)],
            Question = program.Question is { } question ? InProlog(new Rule(question, [])).Head : null,
        }
        : program;

    /// <summary>A variable of Soufflé, or one that is built in C#, may begin with a small letter.</summary>
    public static Rule InProlog(Rule rule) =>
        rule.Terms().SelectMany(term => term.Variables()).All(variable => IsPrologVariable(variable.Name))
            ? rule
            : Renaming.Respell(rule, name => IsPrologVariable(name) ? name : Capitalized(name));

    /// <summary>
    /// The text of a generalized literal does not name what it quantifies: that is whatever is found nowhere else.
    /// So a quantified variable needs a name of its own, and a free one needs an occurrence outside.
    /// </summary>
    public static Rule WithPlainScopes(Rule rule)
    {
        if (!rule.Body.Any(literal => literal is Universal))
        {
            return rule;
        }

        var names = new FreshNames(rule.Variables().Select(variable => variable.Name));
        var outside = rule.Body.Where(literal => literal is not Universal).Prepend(rule.Head);
        var onlyInside = rule.Variables().Except(outside.SelectMany(literal => literal.FreeVariables()));
        return rule with
        {
            Body =
            [
                .. onlyInside.Select(variable => Atom.Of(Structure.DomainPredicate, variable.Name)),
                .. rule.Body.Select(part => part is Universal all ? Renaming.Apart(all.Bound, names).Apply(all) : part),
            ],
        };
    }

    private static bool IsPrologVariable(string name) =>
        name is not ("" or "_") && Notation.IsVariableName(name) && name.All(IsWordCharacter);

    private static string Capitalized(string name)
    {
        string word = string.Concat(name.Select(character => IsWordCharacter(character) ? character : '_'));
        return word is [var first, .. var rest] && char.IsAsciiLetter(first)
            ? char.ToUpperInvariant(first) + rest
            : $"V{word}";
    }

    private static bool IsWordCharacter(char character) => char.IsLetterOrDigit(character) || character == '_';
}
