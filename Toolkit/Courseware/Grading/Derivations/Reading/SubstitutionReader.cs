using Kleene.Core;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>
/// Reads a substitution that is given as an answer, with any words before it and any remark after it.
/// </summary>
internal sealed class SubstitutionReader(Token[] tokens, Symbols symbols)
{
    private const int MostBindings = 200;

    private static readonly string[] Identity = ["□", "ε", "ϵ", "id", "identity", "empty"];
    private static readonly string[] InHeadings = [":", "=", ":=", ",", ".", "-", "*", "∘", "μ"];
    private static readonly string[] Separators = [",", ";", ".", "and", "&", "∘", "o", "-", "*"];

    private readonly Cursor cursor = new(tokens);

    private BindingReader Bindings => new(cursor, symbols);

    /// <summary>Whether a name and an equals sign stand here that are no binding, as in <c>θ1 = {…}</c>.</summary>
    private bool AtName => cursor.Current.Kind == TokenKind.Name
        && cursor[1].Text is "=" or ":="
        && (cursor[2].Is("{") || !symbols.Resolves(cursor.Current.Text));

    /// <summary>From a place to the end of the text.</summary>
    public static List<Binding> Read(SourceText source, int start, Symbols symbols) =>
        new SubstitutionReader([.. Lines.Tokens(source).Where(token => token.Span.Start >= start)], symbols).Read();

    /// <summary>Several substitutions in a row are composed, so their bindings are a triangular form.</summary>
    /// <exception cref="InputException">The tokens are no substitution.</exception>
    public List<Binding> Read()
    {
        bool affirms = SkipHeading();
        if (cursor.AtEnd)
        {
            return affirms && !symbols.HasVariables
                ? []
                : throw cursor.Unexpected("a substitution", BindingReader.Remedy);
        }

        List<Binding> bindings = [];
        do
        {
            cursor.Position += AtName || (cursor.Current.Kind == TokenKind.Number && cursor[1].Text is "." or ")")
                ? 2
                : 0;
            bindings.AddRange(cursor.Accept(Identity) ? [] : Bindings.Read());
            while (Separators.Any(cursor.Current.Is))
            {
                cursor.Advance();
            }
        }
        while (!cursor.AtEnd && bindings.Count <= MostBindings && !AtRemark());
        return bindings.Count > MostBindings
            ? throw DerivationErrors.TooMany(bindings[MostBindings].Span, "bindings", MostBindings)
            : bindings;
    }

    /// <summary>Passes over "The mgu is θ =" and the like, and tells whether that said "yes".</summary>
    private bool SkipHeading()
    {
        bool affirms = false;
        while ((cursor.Current.Kind == TokenKind.Name || InHeadings.Any(cursor.Current.Is))
            && !Identity.Any(cursor.Current.Is)
            && !cursor.AtCall
            && (AtName || !Bindings.AtBindings))
        {
            affirms |= Lines.IsWord(cursor.Advance(), "yes", "true");
        }

        return affirms;
    }

    /// <summary>A remark is a reason, or else words among which no variable gets a value.</summary>
    private bool AtRemark()
    {
        var word = cursor.Current.Is("(") ? cursor[1] : cursor.Current;
        var rest = tokens.Skip(cursor.Position);
        bool beginsSentence = cursor[-1].Is(".") || cursor[-1].Is("}") || !symbols.Resolves(word.Text);
        return word.Kind == TokenKind.Name && !word.Is("or") && !Bindings.AtBindings
            && (Lines.IsWord(word, "because", "since", "check")
            || (beginsSentence && !rest.Zip(rest.Skip(1)).Any(pair => Binds(pair.First, pair.Second))));
    }

    private bool Binds(Token name, Token sign) => sign.Text is "/" or "↦"
        || (sign.Text is "=" or ":=" or "->" && name.Kind == TokenKind.Name && symbols.Resolves(name.Text));
}
