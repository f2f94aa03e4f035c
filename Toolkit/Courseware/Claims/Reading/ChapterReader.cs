using Kleene.Core;
using Kleene.Courseware.Markdown;

namespace Kleene.Courseware.Claims.Reading;

/// <summary>Reads the claims of Markdown chapters. A check belongs to the nearest claim above it.</summary>
internal sealed class ChapterReader(Catalogue catalogue, Limits limits, DiagnosticBag diagnostics)
{
    private const string ClaimBlock = "claim";
    private const string Illustration = "illustration";

    private static readonly string[] ClaimKeys = ["id", "statement", "cite", "kind"];

    private static readonly string[] OfClaims = [ClaimBlock, .. Roles.ByBlockType.Keys, ErratumReader.BlockType];

    /// <summary>
    /// Blocks that are only shown. Any other unknown word on a fence may be a misspelt check, and is an error.
    /// </summary>
    private static readonly string[] ShownOnly =
    [
        "text",
        "txt",
        "plain",
        "plaintext",
        "console",
        "output",
        "sh",
        "bash",
        "shell",
        "powershell",
        "diff",
        "math",
        "latex",
        "tex",
        "markdown",
        "md",
        "mermaid",
        "dot",
        "json",
        "yaml",
        "xml",
        "html",
        "csv",
        "tsv",
        "sql",
        "prolog",
        "souffle",
        "csharp",
        "cs",
        "c",
        "cpp",
        "java",
        "python",
        "haskell",
        "ocaml",
        "rust",
        "javascript",
        "lean",
        "coq",
        "promela",
    ];

    /// <summary>
    /// A claim whose id does not begin so is read without its parts. That saves building their generators, and is for
    /// chapters that are known to have no mistake.
    /// </summary>
    public string WantedPrefix { get; init; } = "";

    private IEnumerable<string> BlockTypes =>
        [.. OfClaims, .. NamedTexts.BlockTypes(catalogue), .. ShownOnly];

    /// <summary>The claims in reading order, or null if any chapter has a mistake.</summary>
    public IReadOnlyList<Claim>? Read(IEnumerable<SourceText> chapters)
    {
        int errorsBefore = diagnostics.ErrorCount;
        Claim[] claims = DeepStack.Run(() => chapters.SelectMany(ReadChapter).ToArray());
        foreach (var namesakes in claims.GroupBy(claim => claim.Id).Where(group => group.Count() > 1))
        {
            diagnostics.DefinedTwice(namesakes.Last().Span, "id", namesakes.First().Span);
        }

        return diagnostics.ErrorCount > errorsBefore ? null : claims;
    }

    private List<Claim> ReadChapter(SourceText chapter)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var blocks = BlockReader.Read(chapter, diagnostics);
        foreach (var block in blocks)
        {
            CheckType(block);
        }

        // With a block lost, its neighbours would join the wrong claim and draw errors of their own.
        if (diagnostics.ErrorCount > errorsBefore)
        {
            return [];
        }

        var checks = new CheckReader(new NamedTexts(blocks, catalogue, limits, diagnostics), limits, diagnostics);
        List<(Block Heading, List<Block> Parts)> sections = [];
        foreach (var block in blocks.Where(block => OfClaims.Contains(block.Type)))
        {
            if (block.Type == ClaimBlock)
            {
                sections.Add((block, []));
            }
            else if (sections.Count > 0)
            {
                sections[^1].Parts.Add(block);
            }
            else
            {
                diagnostics.CheckWithoutClaim(block.Fence);
            }
        }

        return [.. sections.Select(section => ReadClaim(section.Heading, section.Parts, checks)).OfType<Claim>()];
    }

    private void CheckType(Block block)
    {
        if (block.Words.Count == 0)
        {
            var keys = block
                .Lines.Select(line => line.Text.Split(':'))
                .Where(parts => parts.Length > 1)
                .Select(parts => parts[0].Trim());
            if (keys.Any(key => ClaimKeys.Contains(key) || CheckReader.AllKeys(catalogue).Contains(key)))
            {
                diagnostics.UnmarkedBlock(block.Fence);
            }
        }
        else if (!BlockTypes.Contains(block.Type))
        {
            diagnostics.UnknownBlock(block.Words[0], BlockTypes);
        }
    }

    private Claim? ReadClaim(Block heading, List<Block> blocks, CheckReader checks)
    {
        if (heading.Words.Count > 1)
        {
            diagnostics.StrayWord(heading.Words[1]);
        }

        var fields = Fields.Read(heading, ClaimKeys, diagnostics);
        var id = fields?.Required("id");
        var statement = fields?.Required("statement");
        var kind = fields?.Optional("kind");
        if (id is not null && !id.Value.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.'))
        {
            diagnostics.BadValue(id.ValueSpan, "an id of letters, digits and hyphens", "id: week-3-duality");
        }

        if (kind is { Value: not ("theorem" or Illustration) })
        {
            diagnostics.UnknownName(kind.ValueSpan, "kind of claim", ["theorem", Illustration]);
        }

        bool isWanted = id is null || id.Value.StartsWith(WantedPrefix, StringComparison.Ordinal);
        var erratum = ErratumReader.Read(blocks, diagnostics);
        var tests = blocks.Where(block => Roles.ByBlockType.ContainsKey(block.Type));
        ClaimPart[] parts = isWanted ? [.. tests.Select(checks.Read).OfType<ClaimPart>()] : [];
        if (fields is null || id is null || statement is null)
        {
            return null;
        }

        if (!blocks.Exists(block => block.Type == Role.Check.BlockType()))
        {
            diagnostics.ClaimWithoutCheck(id.ValueSpan);
        }

        return new Claim(id.Value, statement.Value, id.ValueSpan, parts)
        {
            Citation = fields.Optional("cite")?.Value,
            IsIllustration = kind?.Value == Illustration,
            Erratum = erratum,
        };
    }
}
