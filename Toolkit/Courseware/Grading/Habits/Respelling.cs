using System.Text;
using Kleene.Core;

namespace Kleene.Courseware.Grading.Habits;

/// <summary>
/// Rewrites an answer from the notation that a student typed into the language's own, token by token. A subclass
/// changes only what would otherwise be refused, and only where the vocabulary leaves one meaning. Every line keeps its
/// number.
/// </summary>
internal abstract class Respelling(SourceText source, IReadOnlyList<Token> tokens, Vocabulary vocabulary)
{
    protected const int LongestRun = 9;

    private readonly List<(SourceSpan Span, string Text)> edits = [];
    private readonly List<string> notes = [];

    /// <inheritdoc cref="Respelt.Misleads"/>
    protected virtual bool Misleads => false;

    protected Vocabulary Vocabulary => vocabulary;

    protected int Count => tokens.Count;

    /// <summary>Beyond either end there are tokens without text.</summary>
    protected Token this[int at] => at >= 0 && at < Count ? tokens[at] : new Token(TokenKind.End, "", default);

    public Respelt Apply()
    {
        FindEdits();
        var text = new StringBuilder();
        int done = 0;
        foreach (var (span, replacement) in edits.OrderBy(edit => (edit.Span.Start, edit.Span.Length)))
        {
            if (span.Start >= done)
            {
                text.Append(source.Text, done, span.Start - done).Append(replacement)
                    .Append('\n', span.Text.Count('\n'));
                done = span.End;
            }
        }

        return new Respelt(text.Append(source.Text.AsSpan(done)).ToString(), notes, Misleads);
    }

    /// <summary>Each entry is a spelling of the language, and then its synonyms, with spaces between.</summary>
    public static Dictionary<string, string> BySynonym(params string[] entries) => entries
        .Select(entry => entry.Split(' '))
        .SelectMany(words => words[1..], (words, synonym) => (synonym, words[0]))
        .ToDictionary();

    protected abstract void FindEdits();

    protected void Note(string note) => notes.Add(note);

    /// <summary>The tokens from one up to, and without, another.</summary>
    protected SourceSpan Span(int from, int to) => this[from].Span.Through(this[to - 1].Span);

    protected void Replace(int at, string text) => Replace(at, at + 1, text);

    protected void Replace(int from, int to, string text) => edits.Add((Span(from, to), text));

    /// <summary>A replacement that is worth a note, as it shows how a name was understood.</summary>
    protected void ReadAs(int from, int to, string text)
    {
        Replace(from, to, text);
        Note(Rewriting.NoteOn(Span(from, to).Text, text));
    }

    protected void InsertAfter(int at, string text) =>
        edits.Add((this[at].Span with { Start = this[at].Span.End, Length = 0 }, text));

    protected void InsertBefore(int at, string text) => edits.Add((this[at].Span with { Length = 0 }, text));

    /// <summary>Whether a token is one of some symbols, words or stray characters. Quoted text never is.</summary>
    protected bool IsAt(int at, params ReadOnlySpan<string> texts) =>
        this[at].Kind is not (TokenKind.SingleQuoted or TokenKind.DoubleQuoted) && texts.Contains(this[at].Text);

    protected bool IsName(int at) => this[at].Kind == TokenKind.Name;

    protected bool Touches(int at) => at > 0 && at < Count && this[at - 1].Span.End == this[at].Span.Start;

    /// <summary>The bracket that closes the one at a place; <see cref="Count"/> if none does.</summary>
    protected int Closer(int opener) => Tokens.Closer(opener, Count, DepthChange);

    /// <summary>The bracket that opens the one at a place; the first token if none does.</summary>
    protected int Opener(int closer)
    {
        int at = closer;
        for (int depth = DepthChange(at); depth < 0 && at > 0;)
        {
            depth += DepthChange(--at);
        }

        return at;
    }

    /// <summary>The place after a formula that reaches from here as far as it can.</summary>
    protected int EndOfGroup(int at)
    {
        for (int conditions = 0; at < Count; at = DepthChange(at) > 0 ? Closer(at) + 1 : at + 1)
        {
            conditions += IsAt(at, "if", "If") ? 1 : IsAt(at, "then") ? -1 : 0;
            if (conditions < 0 || DepthChange(at) < 0 || IsAt(at, ";") || (IsAt(at, ".") && at == Count - 1))
            {
                return at;
            }
        }

        return Count;
    }

    protected int DepthChange(int at) => IsAt(at, "(", "[", "{") ? 1 : IsAt(at, ")", "]", "}") ? -1 : 0;

    /// <summary>
    /// The longest run of tokens on one line that spells a name, as <c>fire-door</c> spells <c>fire_door</c>.
    /// </summary>
    protected (int End, string Name)? NameFrom(int at, Func<string, string?> meant)
    {
        for (int end = Math.Min(Count, at + LongestRun); end > at; end--)
        {
            if (this[end - 1].Span.Line == this[at].Span.Line && meant(Span(at, end).Text) is { } name)
            {
                return (end, name);
            }
        }

        return null;
    }
}
