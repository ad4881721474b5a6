export const TRICKS = []
export const buildsFor = () => []
