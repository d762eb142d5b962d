@import org.soilcheck.app.web.RegisterPages.RoadPage
@import org.soilcheck.rules.finding.Phrase
@import org.soilcheck.rules.finding.Verdict
@param RoadPage view
!{var frame = view.frame(); var w = frame.wording(); var words = frame.words(); var road = view.road(); int rows = road.layers().size();}
@template.web.frame(frame = frame, title = frame.say("web.tab.road"), content = @`
<h1>${frame.say("register.road")}</h1>
<form class="actions stretch" action="/register/road"><input type="hidden" name="lang" value="${frame.lang()}">
<label><span>${frame.say("field.chainageFrom")}</span><input name="from" value="${words.chainage(road.from())}"></label>
<label><span>${frame.say("field.chainageTo")}</span><input name="to" value="${words.chainage(road.to())}"></label>
<button class="primary">${frame.say("register.show")}</button>
@if(road.from() > road.start())<a class="button" href="${view.beside(-1)}">← ${frame.say("register.before")}</a>@endif
@if(road.to() < road.end())<a class="button" href="${view.beside(1)}">${frame.say("register.after")} →</a>@endif
</form>
<section class="card">
@if(rows == 0)<p>${frame.say("register.no-lots")}</p>@else
<div class="scroll" tabindex="0"><svg class="road" viewBox="-40 0 ${RoadPage.WIDTH + 80} ${56 * rows + 30}" font-size="13" role="group" aria-label="${frame.say("register.road")}">
<defs>
<pattern id="crossed" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="#f8cfc9"/><path d="M0 0 8 8M8 0 0 8" stroke="#c9564d"/></pattern>
<pattern id="dotted" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="#ffe9b3"/><circle cx="4" cy="4" r="1.3" fill="#a87400"/></pattern>
</defs>
@for(double tick : view.ticks())
<line x1="${view.x(tick)}" x2="${view.x(tick)}" y1="${56 * rows}" y2="${56 * rows + 8}" stroke="#57625e"/><text x="${view.x(tick)}" y="${56 * rows + 24}" text-anchor="middle">${words.chainage(tick)}</text>
@endfor
@for(int row = 0; row < rows; row++)
!{var layer = road.layers().get(row); int top = 56 * (rows - 1 - row) + 20;}
<text x="0" y="${top - 5}" font-weight="bold">${layer.layer()}@if(layer.side() != null) (${frame.say("register.side." + layer.side().name())})@endif</text>
@for(var gap : layer.gaps())<rect class="gap" x="${view.x(gap.from())}" y="${top}" width="${view.x(gap.to()) - view.x(gap.from())}" height="32"/>@endfor
@for(var box : layer.lots())
!{var lot = box.lot(); double left = view.x(lot.from()); double width = view.x(lot.to()) - left; var verdict = lot.verdict() == null ? Verdict.UNREADABLE : lot.verdict();
String said = lot.id() + ", " + lot.chainage() + ": " + w.say(verdict.label());}
<a href="${frame.record(lot.id())}" data-id="${lot.id()}" aria-label="${said}"><title>${said}</title>
<rect class="lot-${verdict.code()}" x="${left}" y="${top}" width="${width}" height="32"/>
@if(width > 7.5 * lot.id().length())<text class="halo" x="${left + width / 2}" y="${top + 21}" text-anchor="middle">${lot.id()}</text>@endif
@if(!box.over().isEmpty())<path class="over" d="M${left + width / 2 - 7} ${top + 26}h14l-7 12z"/>@endif
</a>
@endfor
@endfor
</svg></div>
<p class="key">@for(var verdict : java.util.List.of(Verdict.ACCEPTED, Verdict.REJECTED, Verdict.INCOMPLETE))<span><svg width="26" height="16" aria-hidden="true"><rect class="lot-${verdict.code()}" width="26" height="16"/></svg> ${w.say(verdict.label())}</span> @endfor
<span><svg width="26" height="16" aria-hidden="true"><rect class="gap" width="26" height="16"/></svg> ${frame.say("register.gap")}</span>
<span><svg width="16" height="16" aria-hidden="true"><path class="over" d="M1 2h14l-7 12z"/></svg> ${frame.say("register.over")}</span></p>
<ul id="flags">@for(var layer : road.layers())
@for(var box : layer.lots())@if(!box.over().isEmpty())<li><a href="${frame.record(box.lot().id())}">${box.lot().id()}</a>: ${frame.say("register.over")}: ${String.join(", ", box.over())}</li>@endif@endfor
@for(var gap : layer.gaps())<li>${layer.layer()}, ${words.chainage(gap.from())} – ${words.chainage(gap.to())}: ${frame.say("register.gap")}</li>@endfor
@endfor</ul>
@endif
</section>
`)
