@param org.soilcheck.app.report.model.FindingText check
@param org.soilcheck.rules.finding.Wording w
@param boolean linked
@param String stop = ""
@if(linked)<a href="/handbook/${check.rule()}?lang=${w.language().code()}">${check.title()}</a>${stop}@else${check.title()}${stop}@endif
