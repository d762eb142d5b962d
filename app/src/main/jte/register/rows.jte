@param org.soilcheck.app.web.PageFrame frame
@param java.util.List<org.soilcheck.register.model.Listed> records
!{var w = frame.wording(); var words = frame.words();}
<ul class="results">
@for(var each : records)
<li><a href="${frame.record(each.id())}" data-id="${each.id()}">
<b class="id">${each.id()}</b>
<span>@if(each.verdict() != null)@template.part.verdict(each.verdict(), w)@endif</span>
<span class="about">@if(each.signing() == null)${w.say("type." + each.type())}@if(each.lot() != null) · ${org.soilcheck.app.report.model.ResultLine.lotName(each.lot(), w)}@endif@else${each.layer()}@endif<br><span class="faint">${each.chainage()}@if(each.chainage() != null && each.date() != null) · @endif${words.date(each.date())}</span></span>
<span class="says">@if(each.degree() != null)<span class="figure"><span class="faint">${w.say(each.signing() == null ? "column.degree" : "quantity.lowestCompaction")}</span> ${words.percent(each.degree())}</span> @endif
@if(each.required() != null)<span class="figure"><span class="faint">${w.say("field.requiredCompaction")}</span> ${words.percent(each.required())}</span> @endif
@if(each.owed() != null && each.owed() > 0)<span class="outcome MISSING">${w.say("register.tests-owed")}: ${each.owed()}</span>@endif
@if(each.supersededBy() != null)<span class="outcome">${w.say(org.soilcheck.rules.finding.Phrase.of("cli.superseded").with("id", each.supersededBy()))}</span>@endif
@if(each.signing() != null && each.signing() != org.soilcheck.register.model.Signing.UNSIGNED)<span class="outcome">${w.say("register.signing." + each.signing().code())}</span>@endif</span>
</a></li>
@endfor
</ul>
