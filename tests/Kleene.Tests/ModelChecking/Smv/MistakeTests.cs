using Kleene.ModelChecking.Smv;

namespace Kleene.Tests.ModelChecking.Smv;

[TestClass]
public class MistakeTests
{
    private const string Variables =
        "VAR p : boolean; x : 0..3; s : {on, off}; a : array 0..1 of boolean; IVAR i : boolean;\n";

    [TestMethod]
    [DataRow("VAR «count» : 0..3;", "K0502", "count_")]
    [DataRow("VAR t : {«A», B};", "K0502", "reserved")]
    [DataRow("INIT s = «X»", "K0502", "reserved")]
    [DataRow("VAR q : «boolean»\nr : boolean;", "K0503", "';'")]
    [DataRow("INIT x = «4000000000»", "K0504", "2147483647")]
    [DataRow("LTLSPEC «GF»(p)", "K0505", "G F")]
    [DataRow("INIT «min(x)» = 0", "K0506", "takes 2")]
    [DataRow("VAR t : {«TRUE», FALSE};", "K0507", "boolean")]
    [DataRow("VAR t : «3..1»;", "K0508", "smaller")]
    [DataRow("LTLSPEC p «W» p", "K0509", "(p U q) | G p")]
    [DataRow("VAR w : «unsigned» word[4];", "K0511", "words")]
    [DataRow("INIT x = «0ub4_0101»", "K0511", "words")]
    [DataRow("INIT x «<<» 1 = 2", "K0511", "words")]
    [DataRow("INIT x[«1:0»] = 2", "K0511", "words")]
    [DataRow("VAR n : «integer»;", "K0512", "'integer'")]
    [DataRow("VAR n : «real»;", "K0512", "'real'")]
    [DataRow("INIT x < «1.5»", "K0512", "'real'")]
    [DataRow("«PSLSPEC» always {p; p[*]} |=> p", "K0513", "PSL")]
    [DataRow("«ASIGN» init(p) := TRUE;", "K0010", "'ASSIGN'")]
    [DataRow("ASSIGN next(x) := case p : 1; TRUE : 2; «SPEC» p", "K0010", "'esac'")]
    [DataRow("ASSIGN next(x) := case p : 1 «esac»;", "K0010", "the last one too")]
    [DataRow("INIT p &«&» p", "K0010", "single '&'")]
    [DataRow("INIT p =«>» p", "K0010", "'->'")]
    [DataRow("INIT p <=«>» p", "K0010", "'<->'")]
    [DataRow("INIT x =«<» 1", "K0010", "'<='")]
    [DataRow("INIT x <«>» 1", "K0010", "'!='")]
    [DataRow("VAR t : «bool»;", "K0010", "'boolean'")]
    public void Mistakes_of_syntax_name_their_remedy(string text, string code, string words) =>
        AssertReports(text, code, words);

    [TestMethod]
    [DataRow("VAR m : «boolen»;", "K0522", "'boolean'")]
    [DataRow("VAR m : one; MODULE one VAR n : two; MODULE two ISA «one»", "K0523", "one -> two -> one")]
    [DataRow("VAR m : «one»(p); MODULE one", "K0506", "takes 0")]
    [DataRow("FROZENVAR m : «one»; MODULE one", "K0524", "VAR")]
    [DataRow("DEFINE «x» := 1;", "K0525", "line 2")]
    [DataRow("MODULE «main»", "K0525", "line 1")]
    [DataRow("SPEC NAME n := p SPEC NAME «n» := p", "K0525", "already")]
    [DataRow("VAR t : {1, «1»};", "K0526", "twice")]
    [DataRow("INIT s = «of_f»", "K0530", "'off'")]
    [DataRow("INIT p = «true»", "K0530", "'TRUE'")]
    [DataRow("DEFINE unused := «x-1»;", "K0530", "x - 1")]
    [DataRow("SPEC «p-»>x", "K0530", "space after 'p'")]
    [DataRow("INIT case p : p; «else» : p; esac", "K0530", "TRUE :")]
    [DataRow("FAIRNESS «running»", "K0530", "'process'")]
    [DataRow("VAR m : one; INIT m.«stat» MODULE one VAR state : boolean;", "K0531", "'state'")]
    [DataRow("DEFINE on := 1; INIT s = «on»", "K0532", "both")]
    [DataRow("DEFINE d := e; e := !«d»;", "K0533", "d -> e -> d")]
    [DataRow("VAR t : 0..«t»;", "K0533", "t -> t")]
    [DataRow("INIT «x».y", "K0534", "instance")]
    [DataRow("INIT «x»[0]", "K0535", "array")]
    public void Mistakes_in_names_name_their_remedy(string text, string code, string words) =>
        AssertReports(text, code, words);

    [TestMethod]
    [DataRow("INIT «a»", "K0540", "array 0..1")]
    [DataRow("ASSIGN init(p) := «0»;", "K0541", "Write FALSE.")]
    [DataRow("ASSIGN next(p) := «{0, 1}»;", "K0541", "FALSE for 0")]
    [DataRow("ASSIGN next(x) := case «1» : 0; esac;", "K0541", "Write TRUE.")]
    [DataRow("ASSIGN next(p) := case p : «1»; TRUE : p; esac;", "K0541", "Write TRUE.")]
    [DataRow("INIT «1» = p", "K0541", "Write TRUE.")]
    [DataRow("INIT «p» + 1 = 2", "K0541", "toint")]
    [DataRow("INIT x = «on»", "K0541", "an integer is needed")]
    [DataRow("INIT «s» < 2", "K0541", "symbolic")]
    [DataRow("INIT toint(«s») = 1", "K0541", "symbolic")]
    [DataRow("INIT !«s» = p", "K0541", "!(x = a)")]
    [DataRow("ASSIGN init(x) := «p ? 1 : on»;", "K0541", "mix")]
    [DataRow("DEFINE d := [[1, 2], «[1]»];", "K0542", "array 0..0")]
    [DataRow("ASSIGN init(a) := «TRUE»;", "K0542", "array 0..1")]
    [DataRow("TRANS next(x) = «{1, 2}»", "K0543", "'in'")]
    [DataRow("VAR t : 0..«x»;", "K0544", "constant")]
    [DataRow("INIT «AG p»", "K0545", "specification")]
    [DataRow("SPEC («AG p») = p", "K0545", "specification")]
    [DataRow("SPEC AG «i»", "K0546", "input 'i'")]
    [DataRow("INVAR «i»", "K0546", "INVAR")]
    [DataRow("TRANS next(«i»)", "K0546", "next")]
    [DataRow("ASSIGN p := «i»;", "K0546", "input 'i'")]
    [DataRow("VAR m : process one; SPEC AF «m.running» MODULE one", "K0546", "'running'")]
    [DataRow("DEFINE d := next(p); TRANS next(«d»)", "K0547", "nesting")]
    [DataRow("INIT «next(p)»", "K0547", "INIT")]
    [DataRow("FAIRNESS «next(p)»", "K0547", "fairness")]
    [DataRow("SPEC AG «next(p)»", "K0547", "LTLSPEC")]
    [DataRow("SPEC «G p»", "K0560", "LTLSPEC")]
    [DataRow("LTLSPEC «AG p»", "K0560", "CTLSPEC")]
    [DataRow("INVARSPEC «G p»", "K0560", "plain condition")]
    public void Mistakes_in_types_name_their_remedy(string text, string code, string words) =>
        AssertReports(text, code, words);

    [TestMethod]
    [DataRow("DEFINE d := p; ASSIGN init(«d») := TRUE;", "K0550", "not a variable")]
    [DataRow("ASSIGN next(«i») := TRUE;", "K0551", "input")]
    [DataRow("FROZENVAR k : boolean; ASSIGN next(«k») := k;", "K0551", "frozen")]
    [DataRow("ASSIGN next(«a[x]») := TRUE;", "K0552", "constant from 0 to 1")]
    [DataRow("ASSIGN next(«a[2]») := TRUE;", "K0552", "constant from 0 to 1")]
    [DataRow("ASSIGN next(p) := p; «next(p)» := p;", "K0553", "already")]
    [DataRow("ASSIGN init(p) := TRUE; «p» := TRUE;", "K0553", "init(p)")]
    [DataRow("VAR m : one(p); n : one(p); MODULE one(q) ASSIGN «next(q)» := q;", "K0553", "'process'")]
    [DataRow("ASSIGN «p» := a[0]; a[0] := p;", "K0554", "p -> a[0] -> p")]
    [DataRow("ASSIGN «init(x)» := x;", "K0554", "init(x) -> init(x)")]
    [DataRow("DEFINE d := !next(p); ASSIGN «next(p)» := next(a[0]); next(a[0]) := d;", "K0554",
        "next(p) -> next(a[0]) -> next(p)")]
    public void Mistakes_in_assignments_name_their_remedy(string text, string code, string words) =>
        AssertReports(text, code, words);

    [TestMethod]
    public void A_model_needs_a_main_module_without_parameters()
    {
        Sample.AssertReports("MODULE «Main»", "K0520");
        Sample.AssertReports("MODULE main(«x»)", "K0521");
        Marked.AssertReports(
            "«VAR» x : boolean;", "K0501", (text, bag) => SmvReader.Read(text, [], new Budget(Limits.Default), bag));
    }

    [TestMethod]
    public void Compute_is_skipped_with_a_warning()
    {
        Assert.AreEqual(
            Severity.Warning, Sample.AssertReports("«COMPUTE» MIN [TRUE, TRUE] SPEC TRUE", "K0514").Severity);
        Assert.AreEqual("T", Sample.Verdicts("COMPUTE MIN [TRUE, TRUE] SPEC TRUE"));
    }

    [TestMethod]
    public void One_run_finds_several_mistakes_and_each_once()
    {
        var error = Assert.Throws<InputException>(() => Sample.Read("""
            VAR x : 0..; y : ; z : boolean;
            ASSIGN
              next(x) := case x = : 1; TRUE : 2; esac;
              next(y) := ;
              next(z) := z;
            SPEC AG (z
            """));

        Assert.AreEqual("2 2 4 5 7", string.Join(' ', error.Diagnostics.Select(diagnostic => diagnostic.Line)));
    }

    private static void AssertReports(string text, string code, string words)
    {
        var diagnostic = Sample.AssertReports(Variables + text, code);

        Assert.Contains(words, $"{diagnostic.Message} {diagnostic.Remedy}");
    }
}
