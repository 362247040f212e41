"""Putting one input to the conversation, and its reply into the outbox."""

from dataclasses import dataclass, field

from bot.conversation import Conversation, Incoming, Message, Reply
from bot.log import Log, is_storage_fault, outbox, sessions, showing
from bot.log.outbox import Job
from bot.screens import say
from bot.settings import Settings
from bot.telegram.answering.contents import is_slow
from bot.telegram.api import logger
from bot.telegram.delivering.courier import Courier
from bot.telegram.delivering.notices import Address, notice
from bot.telegram.delivering.render import payloads
from bot.telegram.receiving.repeats import Repeats
from bot.telegram.receiving.updates import Arrival


@dataclass
class Effect:
    """What to do about an update once its transaction has been committed."""

    arrival: Arrival
    jobs: list[Job] = field(default_factory=list)
    toast: str = ""
    erased: bool = False


class Responder:
    """Apart from `notice`, its methods are to be called in a transaction."""

    def __init__(self, log: Log, courier: Courier, repeats: Repeats, settings: Settings) -> None:
        self._log = log
        self._courier = courier
        self._repeats = repeats
        self._lang = settings.lang
        self._user_rate = settings.user_rate
        self._conversation = Conversation(log, settings.reviewers)

    def respond(self, arrival: Arrival, incoming: Incoming) -> Effect:
        to = Address.of_sender(arrival, self._lang)
        if self._repeats.is_double_tap(arrival, self._courier.owes(to.chat_id)):
            user = sessions.load_user(self._log, arrival.user_id)
            return Effect(arrival, toast=say("notice.double").text((user and user.lang) or to.lang))
        self._repeats.forget_tap(to.chat_id)
        # It may be only a reaction to an old message, which must not bring an erased user back.
        if arrival.kind == "edited" and not sessions.load_user(self._log, arrival.user_id):
            return Effect(arrival)
        try:
            with self._log.db.atomic():
                reply = self._conversation.handle(arrival.user_id, incoming, to.lang)
                jobs = self._store(arrival, to, reply)
        except Exception as error:
            if is_storage_fault(error):
                raise
            logger.exception("Update %d failed and was skipped", arrival.update_id)
            return self.decline(arrival, "failed")
        # After an edit, the button under the finger is another, even if its data is the same.
        if arrival.kind == "tap" and jobs and not any("message_id" in j.payload for j in jobs):
            self._repeats.note_tap(arrival)
        return Effect(arrival, jobs, reply.toast, reply.erased)

    def decline(self, arrival: Arrival, why: str) -> Effect:
        return Effect(arrival, [outbox.store(self._log, self.notice(arrival, why))])

    def refuse(self, arrival: Arrival, why: str) -> Effect:
        """Not stored: the log keeps nothing of those who are turned away."""
        refusal = self.notice(arrival, why, limit=self._user_rate, id=arrival.user_id)
        return Effect(arrival, [refusal])

    def hold(self, arrival: Arrival) -> Effect:
        """A tap is answered at once, because its query may be too old by its turn."""
        job = Job(arrival.chat_id, "input", arrival._replace(query_id=None)._asdict())
        if arrival.kind == "tap":
            return Effect(arrival, [outbox.store(self._log, job)])
        apology = self.notice(arrival, "input_lost")
        return Effect(arrival, [outbox.store_aside(self._log, job, apology)])

    def notice(self, arrival: Arrival, name: str, **values: object) -> Job:
        return notice(self._log, Address.of_sender(arrival, self._lang), name, **values)

    def _store(self, arrival: Arrival, to: Address, reply: Reply) -> list[Job]:
        jobs = []
        for item in reply.items:
            if isinstance(item, Message):
                jobs += [
                    Job(to.chat_id, "message", payload | {"topic": to.topic, "lang": to.lang})
                    for payload in payloads(item, arrival.message_id)
                ]
            else:
                jobs.append(Job(to.chat_id, "attachment", item._asdict() | {"topic": to.topic}))
        if reply.erased:
            # Before saying so, and again for the outbox's own trace of the chat.
            jobs = [Job(to.chat_id, "scrub", {}), *jobs, Job(to.chat_id, "scrub", {})]
        # The reply to a file or a paste can quote it, and a judgment names people.
        if is_slow(arrival) or reply.quotes_a_judgment:
            apology = self.notice(arrival, "input_lost")
            stored = [outbox.store_aside(self._log, job, apology) for job in jobs]
        else:
            stored = [outbox.store(self._log, job) for job in jobs]
        messages = [job for job in stored if job.kind == "message"]
        if messages and not reply.erased:
            showing.owe(self._log, messages[-1], arrival.update_id, arrival.own_id)
        return stored
