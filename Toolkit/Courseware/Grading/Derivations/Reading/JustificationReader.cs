using System.Text.RegularExpressions;
using Kleene.Checking.Proving.Proofs;
using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>
/// Picks out of a justification what can be checked: numbers, clauses, the literal after "on", and bindings. Its other
/// words are passed over, so they may be in any order and any language.
/// </summary>
internal sealed partial class JustificationReader(Cursor cursor, Symbols symbols)
{
    private const int MostTokens = 2_000;

    private const string Remedy = "After the clause, write where it comes from, such as (1, 2) or 'from 1 and 2 on p'.";

    private readonly ClauseReader clauses = new(cursor, symbols);
    private readonly BindingReader substitutions = new(cursor, symbols);
    private readonly List<Citation> citations = [];
    private readonly List<WrittenClause> quoted = [];
    private readonly List<Literal> pivots = [];
    private readonly List<Binding> bindings = [];
    private bool saysGiven;
    private bool awaitsPivot;
    private string lastWord = "";

    /// <summary>Whether a word, after a comma or a bar, begins the justification and is no mistyped literal.</summary>
    public static bool Begins(Token word) => word.Kind == TokenKind.Name
        && (Opening().IsMatch(word.Text) || Given().IsMatch(word.Text)
            || Label.Of(word) is { Letters: "C" or "G" or "R" });

    /// <summary>Reads to the end of the line.</summary>
    public Justification Read()
    {
        if (cursor[MostTokens] is { Kind: not TokenKind.End } beyond)
        {
            throw DerivationErrors.TooMany(beyond.Span, "names and signs in a justification", MostTokens);
        }

        while (!cursor.AtEnd)
        {
            ReadPiece();
        }

        return new Justification
        {
            Citations = citations,
            Quoted = quoted,
            Pivots = pivots,
            Bindings = bindings,
            SaysGiven = saysGiven,
        };
    }

    [GeneratedRegex(
        @"\A(?:from|by|using|use[sd]?|with|via|since|as|after|on|where|so|hence|thus|qed|done|success|res|resol\w+"
            + @"|fact\w*"
        + @"|merg\w+|renam\w+|variant|copy|instan\w+|subst?\w*|unif\w+|mgu|clauses?|rule|lines?|steps?|goal|query"
        + @"|apply\w*"
        + @"|select\w*|theta|sigma|\p{IsGreek})[_0-9₀-₉]*\z",
        RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex(
        @"\A(?:given|premis+e?s?|assum\w+|hyp(?:othesis)?|axioms?|input|negated|kb)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Given();

    [GeneratedRegex(@"\A(?:on|upon|over|pivot|eliminating|cancel+ing|select\w*)\z", RegexOptions.IgnoreCase)]
    private static partial Regex BeforePivot();

    [GeneratedRegex(@"\A(?:\p{IsGreek}|theta|sigma|mgu|subst?\w*|unifier)", RegexOptions.IgnoreCase)]
    private static partial Regex NameOfUnifier();

    private void ReadPiece()
    {
        var token = cursor.Current;
        if (AtNameOfUnifier())
        {
            SkipNameOfUnifier();
        }
        else if (Lines.IsWord(token, "on") && !cursor.AtCall)
        {
            ReadWord();
        }
        else if (substitutions.AtBindings && cursor.Try(ReadBindings) is { } some)
        {
            bindings.AddRange(some);
        }
        else if (clauses.AtClause && !token.Is("(") && !token.Is("-") && cursor.Try(clauses.ReadOne) is { } clause)
        {
            Note(clause);
        }
        else if (Label.Of(token) is { } label && !IsTerm(token))
        {
            ReadCitation(label);
        }
        else if (AtUnreadTerm())
        {
            Refuse(token);
        }
        else
        {
            ReadWord();
        }
    }

    private bool IsTerm(Token token) => token.Kind == TokenKind.Name
        && (Notation.LooksLikeVariable(token.Text) || symbols.AritiesOfFunction(token.Text).Count > 0);

    private bool AtNameOfUnifier() => cursor.Current.Kind == TokenKind.Name
        && ((NameOfUnifier().IsMatch(cursor.Current.Text) && !clauses.AtClause)
            || (cursor[1].Is("=") && cursor[2].Is("{") && Label.Of(cursor.Current) is not { Letters: "C" or "R" }));

    /// <summary>
    /// What is left of a binding, a clause or an atom with a mistake in it. To pass it over would hide that.
    /// </summary>
    private bool AtUnreadTerm() => cursor.Current.Text switch
    {
        "/" => !awaitsPivot,
        "↦" or "{" => true,
        _ => cursor.Current.Kind == TokenKind.Name && cursor.AtCall && !Begins(cursor.Current)
            && Label.Of(cursor[2]) is null,
    };

    /// <summary>In <c>2.1</c> the second number is that of a literal.</summary>
    private void ReadCitation(Label label)
    {
        var token = cursor.Advance();
        bool namesLiteral = cursor.Current.Is(".") && cursor[1].Kind == TokenKind.Number
            && cursor[1].Span.Start == token.Span.End + 1;
        cursor.Position += namesLiteral ? 2 : 0;
        citations.Add(new Citation(label, lastWord));
        (lastWord, awaitsPivot) = ("", false);
    }

    /// <summary>What is in brackets, as in <c>mgu(p(x), p(a))</c>, only says what is unified.</summary>
    private void SkipNameOfUnifier()
    {
        cursor.Advance();
        if (cursor.Current.Is("(") && !substitutions.AtBindings && Label.Of(cursor[1]) is null)
        {
            for (int depth = Lines.DepthChange(cursor.Advance()); depth > 0 && !cursor.AtEnd;)
            {
                depth += Lines.DepthChange(cursor.Advance());
            }
        }
    }

    /// <summary>Neither <c>Res(1, 2) = …</c> nor <c>p :- q</c> is a binding.</summary>
    private List<Binding>? ReadBindings() => substitutions.Read() is var read
        && read.TrueForAll(one => one.Sign is "/" or "↦" || one.Left is Variable || one.Right is Variable)
            ? read
            : null;

    /// <summary>Reads again what could not be read, for its own message.</summary>
    private void Refuse(Token token)
    {
        if (substitutions.AtBindings)
        {
            substitutions.Read();
        }
        else if (token.Kind == TokenKind.Name || token.Is("{"))
        {
            clauses.ReadOne();
        }

        throw DerivationErrors.Unreadable(
            token.Span, "this justification cannot be read", $"{Remedy} {BindingReader.Remedy}");
    }

    private void ReadWord()
    {
        var token = cursor.Advance();
        if (token.Kind == TokenKind.Name)
        {
            lastWord = token.Text.ToLowerInvariant();
            saysGiven |= Given().IsMatch(token.Text);
            awaitsPivot |= BeforePivot().IsMatch(token.Text);
            awaitsPivot &= lastWord is not ("with" or "using" or "by" or "from" or "against");
        }
    }

    /// <summary>A bare literal after two numbers, as in <c>(1, 2, p)</c>, is the pivot too.</summary>
    private void Note(WrittenClause clause)
    {
        bool isWord = clause.Span.Text is "a" or "A" && cursor.Current.Kind == TokenKind.Name && !awaitsPivot;
        if (clause.Literals is [var literal] && !isWord && (awaitsPivot || (clause.IsBare && citations.Count > 1)))
        {
            pivots.Add(literal);
        }
        else if (clause.Literals.Length > 0 && !isWord)
        {
            quoted.Add(clause);
        }
    }
}
