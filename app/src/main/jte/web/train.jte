@import org.soilcheck.app.practice.Difficulty
@import org.soilcheck.app.practice.Topic
@param org.soilcheck.app.web.TrainPages.Start view
!{var site = view.site();}
@template.web.frame(site = site, title = site.say("web.tab.train"), content = @`
<h1>${site.say("train.title")}</h1><p class="lead">${site.say("train.lead")}</p>
<div id="question"></div>
<section id="score" class="card" hidden><h2 tabindex="-1">${site.say("train.score")}: <span></span></h2>
<table><thead><tr><th>${site.say("train.clause")}</th><th>${site.say("train.score")}</th></tr></thead><tbody></tbody></table></section>
<form id="round" class="card"><input type="hidden" name="lang" value="${site.lang()}"><div class="fields wide">
<label><span>${site.say("field.standard")}</span><select name="topic"><option value="">${site.say("train.topic.all")}</option>
@for(Topic topic : Topic.values())<option value="${topic.code()}">${site.say("train.topic." + topic.code())}</option>@endfor
</select></label>
<label><span>${site.say("train.level")}</span><select name="difficulty">
@for(Difficulty level : Difficulty.values())<option value="${level.code()}" selected="${level == Difficulty.MEDIUM}">${site.say("train.difficulty." + level.code())}</option>@endfor
</select></label>
<label><span>${site.say("train.count")}</span><input name="count" type="number" required min="1" max="${org.soilcheck.app.practice.Round.MOST_QUESTIONS}" value="10"></label>
<label><span>${site.say("train.seed")}</span><input name="seed" type="number" required min="0" max="${org.soilcheck.app.web.TrainPages.LAST_SEED}"></label>
</div>
<div class="actions"><button id="begin" class="primary">${site.say("train.begin")}</button>
<button formaction="/train/paper" formtarget="_blank">${site.say("train.print-paper")}</button>
<button formaction="/train/key" formtarget="_blank">${site.say("train.print-key")}</button></div>
<p id="memory" class="faint" hidden>${site.say("train.to-revisit")} <b></b> <button type="button">${site.say("train.forget")}</button></p>
</form>
`)
