<script setup lang="ts">
import { CircleX, Info, TriangleAlert } from '@lucide/vue';
import { placeOf, type Problem, SEVERITY_NAMES } from '../../common/formats/parsed-file';
import { t } from '../../common/language/translate';
import { formatDuration } from '../../common/text';

defineProps<{ problems: Problem[]; goTo?: (problem: Problem) => void }>();
/** A long path wraps before a dot, not inside a name. */
const partsOf = (problem: Problem): string[] => placeOf(problem).split(/(?=\.)/);

function subjectOf({ path, eventMs }: Problem): string {
  const field = /[A-Za-z]+$/.exec(path)?.[0] ?? '';
  if (eventMs === undefined) return field;
  const event = t`event at ${formatDuration(eventMs)}`;
  return field && field !== 'Event' ? t`${field} of the ${event}` : t`The ${event}`;
}

const ICONS = { error: CircleX, warning: TriangleAlert, note: Info };
const rankOf = ({ severity }: Problem): number => Object.keys(ICONS).indexOf(severity);
const worstFirst = (problems: Problem[]): Problem[] =>
  problems.toSorted((first, second) => rankOf(first) - rankOf(second));
</script>

<template>
  <ul>
    <li v-for="(problem, index) in worstFirst(problems)" :key="index">
      <component :is="goTo ? 'button' : 'div'" class="problem" @click="goTo?.(problem)">
        <component
          :is="ICONS[problem.severity]"
          :class="problem.severity"
          role="img"
          :aria-label="SEVERITY_NAMES[problem.severity].text"
          aria-hidden="false"
        />
        <span class="prose">
          <strong v-if="subjectOf(problem)">{{ subjectOf(problem) }}: </strong>{{ problem.message }}
          <span class="place muted small"
            ><template v-for="(part, at) in partsOf(problem)" :key="at">{{ part }}<wbr /></template
          ></span>
        </span>
      </component>
    </li>
  </ul>
</template>

<style scoped>
.problem {
  display: flex;
  gap: 8px;
  width: calc(100% + 12px);
  margin: 0 -6px;
  padding: 4px 6px;
  border-radius: 6px;
}

button:hover {
  background: var(--hover);
}

svg {
  margin-top: 1px;
}

strong {
  font-weight: 600;
}

.place {
  display: block;
}
</style>
