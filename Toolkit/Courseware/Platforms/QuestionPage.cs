using System.Net;
using Kleene.Core;
using Kleene.Courseware.Authoring;
using Kleene.Courseware.Exercises;
using Kleene.Courseware.Markdown;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Kleene.Courseware.Platforms;

/// <summary>An exercise's statement as a PrairieLearn question, and the pictures that it shows.</summary>
internal sealed class QuestionPage(PlatformQuestion question, FileSource files, DiagnosticBag diagnostics)
{
    private const string ImageFolder = "clientFilesQuestion";

    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().DisableHtml().UsePipeTables().UseEscapedBars().UseMathematics().Build();

    private readonly Exercise exercise = question.Exercise;

    /// <summary>Those of the page that was printed.</summary>
    public List<OutputFile> Images { get; } = [];

    /// <summary>The page is a Mustache template, so no brace of the exercise may stay a brace.</summary>
    public string Print() => $"""
        <pl-question-panel>
        {Statement().TrimEnd()}
        {Inputs()}
        </pl-question-panel>
        <pl-submission-panel>
        {(question.IsManual ? "" : "<pl-external-grader-results></pl-external-grader-results>")}
        <pl-file-preview></pl-file-preview>
        </pl-submission-panel>
        """.Replace("{", "&#123;").Replace("}", "&#125;")
        .Replace($"<img src=\"{ImageFolder}/", "<img src=\"{{options.client_files_question_url}}/");

    private static bool IsOnTheWeb(string? url) => url?.Split(':')[0] is "http" or "https";

    /// <summary>MathJax looks for the two ends of a formula only within one run of text.</summary>
    private static void KeepDollars(LiteralInline literal) => literal.ReplaceBy(new HtmlInline(
        WebUtility.HtmlEncode(literal.Content.ToString()).Replace("$", "<span class=\"mathjax_ignore\">$</span>")));

    private static void ShowAsMathematics(FencedCodeBlock block)
    {
        var formula = new HtmlInline($"\\[{WebUtility.HtmlEncode(block.Lines.ToString())}\\]");
        var parent = block.Parent!;
        int place = parent.IndexOf(block);
        parent.RemoveAt(place);
        parent.Insert(place, new ParagraphBlock { Inline = new ContainerInline().AppendChild(formula) });
    }

    private string Inputs()
    {
        string editor = $"""<pl-file-editor file-name="{exercise.AnswerFileName}"{(question.IsManual ? " allow-blank=\"true\"" : "")}>"""
            + $"{WebUtility.HtmlEncode(question.Starter)}</pl-file-editor>";
        string patterns = string.Join(',', Attachments.Extensions.Select(extension => $"*{extension}"));
        return (question.IsHalf ? $"<p><b>Here, answer only {question.Labels}.</b> The rest is another question.</p>\n" : "")
            + editor
            + (question.IsManual ? $"\n<pl-file-upload optional-file-patterns=\"{patterns}\"></pl-file-upload>" : "");
    }

    /// <summary>Only links to the web are kept: others would lead nowhere, or run a script.</summary>
    private string Statement()
    {
        var document = Markdig.Markdown.Parse(exercise.Statement, Pipeline);
        foreach (var link in document.Descendants<LinkInline>().Where(link => !IsOnTheWeb(link.Url)))
        {
            link.Url = link.IsImage ? Copy(link.Url ?? "") : "#";
        }

        foreach (var link in document.Descendants<AutolinkInline>().Where(one => !one.IsEmail && !IsOnTheWeb(one.Url)))
        {
            link.Url = "#";
        }

        document.Descendants<LiteralInline>()
            .Where(text => text.Content.AsSpan().Contains('$') && text.Parent is not LinkInline { IsImage: true })
            .ToList().ForEach(KeepDollars);
        document.Descendants<FencedCodeBlock>().Where(block => block.Info == "math").ToList()
            .ForEach(ShowAsMathematics);
        return document.ToHtml(Pipeline);
    }

    /// <summary>Students can fetch what is copied, so it must be a picture.</summary>
    private string Copy(string address)
    {
        string folder = Path.GetDirectoryName(exercise.Source.Name) ?? "";
        string path = Path.Combine(folder, Uri.UnescapeDataString(address));
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (!Illustrations.IsPicture(path) || !files.IsFile(path))
        {
            diagnostics.ImageNotCopied(exercise.Id, address);
            return "#";
        }

        string copy = $"{ImageFolder}/figure-{Images.Count + 1}{extension}";
        Images.Add(OutputFile.Copy(copy, path));
        return copy;
    }
}
